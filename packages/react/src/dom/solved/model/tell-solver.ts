import { Priority, type InsetsValue, type Size } from '@mortise/core';
import { checkInsets, mapSides } from '@mortise/core/internal';
import { SIDES, type Side } from '../../page/box-model.js';
import { FLOOR, huggingOf, nudge, resistanceOf } from '../../tree/priorities.js';
import { pixelsIn } from '../../tree/root-font.js';
import { describeDemands } from './css-constraints.js';
import type { DomView } from './dom-view.js';

/** What each step of a view's rank adds to its resistance, in ties. */
const RANK = 0.01;

/** An <svg> with only a view box has a shape, and takes whatever size it is given. */
function shapeOf({ node: { element }, style: { traits } }: DomView): number | undefined {
  if (traits.width.own || traits.height.own || element.matches('[width],[height]')) return undefined;
  const shape = (element as SVGSVGElement).viewBox?.baseVal;
  return shape?.width ? shape.height / shape.width : undefined;
}

function ratioOf(view: DomView): number | undefined {
  const { traits, box } = view.style;
  // CSS that gives an image a height and lets its width vary means to crop it, and so does a row.
  const inFullRow = view.along === 'width' && view.arranger?.stack?.stack?.alignment === 'fill';
  if (!view.measured || (traits.width.relative && traits.height.own) || (traits.width.own && inFullRow))
    return undefined;
  const [width, height] = SIDES.map((side) => (view[side].natural ?? 0) - box.edges[side]);
  return shapeOf(view) ?? (width > 0 && height > 0 ? height / width : undefined);
}

/** An element with nothing in it has no intrinsic size, unless it is told to hug. */
function intrinsicSizeOf(view: DomView, side: keyof Size): number | undefined {
  const { hugging, intrinsicSize } = view.node.options;
  if (intrinsicSize?.[side] !== undefined) return intrinsicSize[side];
  if (!view.measured) return view.arranger || view.arranged ? view.ownSize(side) : undefined;
  if (!view.displayed || !view.needs(side) || (view.replaced && shapeOf(view) !== undefined))
    return undefined;
  const hugs = hugging !== undefined && intrinsicSize === undefined && view.children.length === 0;
  return view.isEmpty(side) && !hugs ? undefined : (view[side].natural ?? 0);
}

/** How many ties harder than stated it keeps its natural size. A floor is given up last among equals. */
function firmnessOf(view: DomView, side: Side, hasRatio: boolean): number {
  const { own, clips } = view.style.traits[side];
  if (view.node.options.intrinsicSize?.[side] !== undefined) return 0;
  if (hasRatio) return side === 'width' ? 1 : -2;
  return own !== '' || view.replaced || (side === 'height' && !clips) ? FLOOR : 0;
}

/** A stack arranges its views inside its border and padding, as a flex container does. */
function marginsOf({
  node: { options, stack },
  arranged,
  isPadded,
  scrollbars,
  style: { box },
  layout,
}: DomView): InsetsValue | undefined {
  if (arranged === undefined || !isPadded) return options.margins;
  const { border, padding } = box;
  const given = checkInsets(stack?.stack?.marginsRelative ? (options.margins ?? 8) : 0, 8, 'margins');
  const own = mapSides((side) => pixelsIn(layout.node, given[side]));
  const [leading, trailing] = layout.container.rtl
    ? (['right', 'left'] as const)
    : (['left', 'right'] as const);
  return {
    top: own.top + border.top + padding.top,
    bottom: own.bottom + border.bottom + padding.bottom,
    leading: own.leading + border[leading] + padding[leading] + scrollbars[leading],
    trailing: own.trailing + border[trailing] + padding[trailing] + scrollbars[trailing],
  };
}

function tellDemands(view: DomView, ratio: number | undefined, floorPriority: number): void {
  const { core, layout, style, width, crushed, demands } = view;
  const hasFloor = width.floor !== undefined && view.needs('width') && floorPriority < Priority.required;
  if (!hasFloor && ratio === undefined && style.limits.length + crushed.length + demands.length === 0) return;
  const floor = hasFloor ? ([width.floor ?? 0, floorPriority] as const) : undefined;
  const descriptions = describeDemands(core, { ...style, ratio, floor, crushed });
  const same =
    demands.length === descriptions.length &&
    descriptions.every(({ constant, priority, relation, first, second }, i) => {
      const old = demands[i];
      const terms = [...old.first, ...old.second];
      const sameTerms = [...first.terms, ...second.terms].every(
        ({ item, attribute, multiplier }, j) =>
          item === terms[j]?.item && attribute === terms[j].attribute && multiplier === terms[j].multiplier,
      );
      return (
        sameTerms &&
        old.constant === constant &&
        old.priority === priority &&
        old.relation === relation &&
        !layout.core.isRemoved(old)
      );
    });
  if (same) return;
  for (const constraint of demands) constraint.remove();
  view.demands = descriptions.map((description, i) => layout.core.addFirst(description, core, i));
}

/** Tells the solver what has been read of a view, and what its hooks say. */
export function tellSolver(view: DomView): void {
  const { node, layout, baselines, along } = view;
  const { options } = node;
  const ratio = view.replaced ? ratioOf(view) : undefined;
  // What a document declares means what it does with no page. Only real content follows the page's rules.
  const isDeclared = (value: number | undefined): boolean =>
    layout.document !== undefined && value !== undefined;
  const rank = isDeclared(options.intrinsicSize?.width) ? 0 : view.rank;
  const hasText =
    baselines.firstBaseline !== undefined && !isDeclared(options.firstBaseline ?? options.lastBaseline);
  layout.core.setTextAtTop(view.core, hasText || layout.document === undefined);
  const resistance = (side: Side, ties: number): number =>
    nudge(resistanceOf(node, side, along), ties + (side === 'width' ? rank * RANK : 0));
  const hugging = (side: Side): number =>
    huggingOf(
      node,
      side,
      along,
      options.intrinsicSize?.[side] === undefined && (view.replaced || view.style.traits[side].own !== ''),
    );
  view.core.update({
    intrinsicSize: { width: intrinsicSizeOf(view, 'width'), height: intrinsicSizeOf(view, 'height') },
    hugging: { horizontal: hugging('width'), vertical: hugging('height') },
    compressionResistance: {
      horizontal: resistance('width', firmnessOf(view, 'width', ratio !== undefined)),
      vertical: resistance('height', firmnessOf(view, 'height', ratio !== undefined)),
    },
    margins: marginsOf(view),
    firstBaseline: options.firstBaseline ?? baselines.firstBaseline,
    lastBaseline: options.lastBaseline ?? baselines.lastBaseline,
    hidden: options.hidden || !view.displayed,
    spacingAfter: options.spacingAfter,
    spacer: options.spacer,
  });
  tellDemands(view, ratio, resistance('width', FLOOR));
}
