import type { Length } from '@mortise/core';
import { toPixels } from '@mortise/core/internal';
import { marginsInEqualCells } from '../dom/flex/equal-cells.js';
import { rankGrowers } from '../dom/flex/growing.js';
import { EDGES } from '../dom/flex/rules.js';
import { rankSteps, stepsOf } from '../dom/flex/shrinking.js';
import { cssLength } from '../dom/page/css-length.js';
import { RANKS, UNRANKED } from '../dom/page/flex-weights.js';
import { isShown, rankable, type Sketch, type StackSketch } from './sketch.js';

/** Values by property. One that must beat the page's rules ends in `!important`. */
export type Styles = Record<string, string>;

const BASELINES: Readonly<Record<string, string | undefined>> = {
  firstBaseline: 'baseline',
  lastBaseline: 'last baseline',
};

function gapsOf({ style, views }: StackSketch): Length[] {
  return views
    .filter(isShown)
    .slice(0, -1)
    .map(({ options }) => options.spacingAfter ?? style.spacing);
}

/** Equal cells can have one `gap`, of no less than zero. Other gaps are given as margins. */
function hasOddCells(stack: StackSketch): boolean {
  const { distribution, spacing } = stack.style;
  return (
    distribution === 'fillEqually' && gapsOf(stack).some((gap) => gap !== spacing || toPixels(gap, 1) < 0)
  );
}

/** At a font size of zero only the pixels are left, and each pixel of font size adds the rem. */
function cellMargins(stack: StackSketch): string[] {
  const [pixels, more] = [0, 1].map((size) =>
    marginsInEqualCells(gapsOf(stack).map((gap) => toPixels(gap, size))),
  );
  return pixels.map((own, i) =>
    own.map((px, side) => `calc(${px.toFixed(3)}px + ${(more[i][side] - px).toFixed(4)}rem)`).join(' '),
  );
}

/** The widest of the gaps that its views share, at the usual font size. */
function gapOf(stack: StackSketch): Length {
  if (hasOddCells(stack)) return 0;
  const { style, views } = stack;
  const { spacing, distribution } = style;
  const stated = distribution === 'equalSpacing' ? views.slice(0, -1) : [];
  const gaps = stated.length > 0 ? stated.map(({ options }) => options.spacingAfter ?? spacing) : [spacing];
  return gaps.reduce((most, gap) => (toPixels(gap, 16) > toPixels(most, 16) ? gap : most), 0);
}

/** What makes a stack's own element a flex container. */
export function boxStyles(stack: StackSketch): Styles {
  const { axis, alignment, distribution } = stack.style;
  const isColumn = axis === 'vertical';
  const align = alignment === 'fill' ? undefined : (EDGES[alignment] ?? BASELINES[alignment] ?? alignment);
  const styles: Styles = { display: distribution === 'fillEqually' ? 'grid' : 'flex' };
  if (gapOf(stack) !== 0) styles[isColumn ? 'row-gap' : 'column-gap'] = cssLength(gapOf(stack));
  if (distribution === 'fillEqually') {
    styles['grid-auto-flow'] = isColumn ? 'row' : 'column';
    styles['grid-auto-columns'] = styles['grid-auto-rows'] = 'minmax(0px, 1fr)';
  } else if (isColumn) styles['flex-direction'] = 'column';
  if (distribution.startsWith('equal')) styles['justify-content'] = 'space-between';
  if (align) styles[isColumn && distribution === 'fillEqually' ? 'justify-items' : 'align-items'] = align;
  return styles;
}

function sizeStyles({ options, traits, kind, stack }: Sketch, { style }: StackSketch): Styles {
  const styles: Styles = {};
  const { intrinsicSize, scroll } = options;
  for (const side of ['width', 'height'] as const) {
    const declared = intrinsicSize?.[side];
    if (declared !== undefined)
      Object.assign(styles, { [side]: `${declared}px!important`, 'box-sizing': 'border-box' });
    else if (traits[side].relative) styles[side] = 'auto!important';
  }
  const fillsWidth =
    style.axis === 'vertical' ? style.alignment === 'fill' : style.distribution === 'fillEqually';
  if (kind === 'image' && fillsWidth) styles.height ??= 'auto';
  if (scroll) {
    styles['overflow-x'] = scroll === 'vertical' ? 'hidden' : 'auto';
    styles['overflow-y'] = scroll === 'horizontal' ? 'hidden' : 'auto';
    if (!stack) styles.contain = 'size';
  }
  return styles;
}

/** What each of a stack's views needs, in the order of its views. */
export function viewStyles(stack: StackSketch, scrolls: boolean): Styles[] {
  const ranked = rankable(stack);
  const { shown, along, style } = ranked;
  const isShared = style.distribution !== 'fillEqually';
  const growers = rankGrowers(ranked, isShared ? shown : []);
  const givers = shown.filter(
    ({ traits, options }) => !traits.rigid || options.compressionResistance !== undefined,
  );
  const { ranks } = rankSteps(stepsOf(ranked, isShared ? givers : []), scrolls);
  const gap = gapOf(stack);
  const cells = hasOddCells(stack) ? cellMargins(stack) : undefined;
  const margin = along === 'width' ? 'margin-inline' : 'margin-block';
  return stack.views.map((view): Styles => {
    if (!shown.includes(view)) return view.options.hidden ? { display: 'none!important' } : {};
    const styles = sizeStyles(view, stack);
    const [grow, shrink] = [growers.get(view), ranks.get(view)];
    const firmly = view.traits.grows ? '!important' : '';
    if (style.distribution === 'fillProportionally')
      styles['flex-grow'] = styles['flex-shrink'] = `${RANKS[2]}`;
    else {
      if (grow !== undefined || firmly)
        styles['flex-grow'] = `${grow === undefined ? 0 : RANKS[grow]}${firmly}`;
      styles['flex-shrink'] = `${shrink ? RANKS[shrink.rank] : UNRANKED}${firmly}`;
    }
    if (firmly) styles['flex-basis'] = 'auto!important';
    if (shrink?.loose || !isShared) styles[`min-${along}`] = '0px';
    const after = view.options.spacingAfter ?? style.spacing;
    if (cells) styles[margin] = `${cells[shown.indexOf(view)]}!important`;
    else if (after !== gap && style.distribution !== 'equalSpacing' && view !== shown.at(-1))
      styles[`${margin}-end`] = `calc(${cssLength(after)} - ${cssLength(gap)})!important`;
    return styles;
  });
}
