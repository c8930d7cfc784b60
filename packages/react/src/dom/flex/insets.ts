import type { Insets } from '@mortise/core';
import { mapSides } from '@mortise/core/internal';
import { readBoxModel, readSides, SIDES, type BoxModel, type Sides } from '../page/box-model.js';
import type { Draft } from '../page/marks.js';
import { px } from '../page/owned-style.js';
import type { Traits } from '../page/traits.js';
import type { ElementNode } from '../tree/element-node.js';
import { pixelsIn } from '../tree/root-font.js';
import { STACK } from './rules.js';

/** What the user's CSS gives a stack that has margins, and the padding that wins once our rule joins in. */
interface Padding {
  readonly own: BoxModel;
  readonly isContentBox: boolean;
  readonly rtl: boolean;
  readonly shown: Sides;
}

/** By the stack's traits, so that it is read again when they are. */
const paddings = new WeakMap<Traits, Padding>();

/** Reads the padding of stacks together, so that the browser restyles twice for all of them. */
export function readPaddings(nodes: readonly ElementNode[]): void {
  const shown = nodes.map((node) => node.withOwnStyles(() => readSides(node.computed, 'padding')));
  const traits = nodes.map((node) => node.traits);
  const words = nodes.map(({ element }) => element.getAttribute(STACK) ?? '');
  nodes.forEach(({ element }, i) => element.setAttribute(STACK, words[i].replace(' inset', '')));
  nodes.forEach((node, i) =>
    node.withOwnStyles(() => {
      const { computed } = node;
      const [isContentBox, rtl] = [computed.boxSizing !== 'border-box', computed.direction === 'rtl'];
      paddings.set(traits[i], { own: readBoxModel(computed), isContentBox, rtl, shown: shown[i] });
    }),
  );
  nodes.forEach(({ element }, i) => element.setAttribute(STACK, words[i]));
}

/** A stack's margins in pixels, if it arranges its views inside them. */
export function insetsOf(node: ElementNode): Insets | undefined {
  const given = node.stack?.insets;
  return given && mapSides((side) => pixelsIn(node, given[side]));
}

/** Our padding loses to the user's. Where they have some, the stack's margins are added to it. */
export function draftInsets(draft: Draft, node: ElementNode): void {
  const insets = insetsOf(node);
  if (insets === undefined) return;
  const { traits } = node;
  if (!paddings.has(traits)) readPaddings([node]);
  const { own, isContentBox, rtl, shown } = paddings.get(traits) as Padding;
  const [left, right] = rtl ? [insets.trailing, insets.leading] : [insets.leading, insets.trailing];
  const sums = { top: insets.top, right, bottom: insets.bottom, left };
  for (const side of ['top', 'right', 'bottom', 'left'] as const) sums[side] += own.padding[side];
  // A reset such as `* { padding: 0 }` beats ours too.
  if (own.edges.width + own.edges.height === 0 && JSON.stringify(shown) === JSON.stringify(sums)) return;
  for (const [side, sum] of Object.entries(sums)) draft.inline(`padding-${side}`, px(sum));
  if (!isContentBox) return;
  draft.inline('box-sizing', 'border-box');
  for (const side of SIDES)
    if (traits[side].own) draft.inline(side, px(parseFloat(traits[side].own) + own.beyondCss[side]));
}
