import type { Side } from '../page/box-model.js';
import { RANKS } from '../page/flex-weights.js';
import { huggingOf, type Prioritised } from '../tree/priorities.js';
import { spreads, type Parent, type Ranked } from './ranked.js';

/** What it costs a view to grow by a pixel: how much is given up at each priority, highest first. */
type Cost = readonly (readonly [priority: number, pixels: number])[];

/** What a stack's equations pull its length, its breadth and an aligned view's breadth to zero at. */
const SPREAD = 49;
const BREADTH = 51;

function compare(a: Cost, b: Cost): number {
  for (let i = 0; i < a.length || i < b.length; i++) {
    const difference = (a[i]?.[0] ?? 0) - (b[i]?.[0] ?? 0) || (a[i]?.[1] ?? 0) - (b[i]?.[1] ?? 0);
    if (Math.abs(difference) > 1e-9) return difference;
  }
  return 0;
}

function sum(costs: readonly Cost[], share: number): Cost {
  const totals = new Map<number, number>();
  for (const [priority, pixels] of costs.flat())
    totals.set(priority, (totals.get(priority) ?? 0) + pixels * share);
  return [...totals].sort((a, b) => b[0] - a[0]);
}

export function costOf<View extends Prioritised>(node: View, side: Side, parent: Parent<View>): Cost {
  const { lens } = parent;
  const stack = lens.nested(node, side);
  if (stack === undefined) {
    if (lens.isSizeless(node, side)) return [];
    const sized =
      node.options.intrinsicSize?.[side] === undefined &&
      (lens.isReplaced(node) || node.traits[side].own !== '');
    return [[huggingOf(node, side, parent.along, sized), 1]];
  }
  const { shown, style, along } = stack;
  if (shown.length === 0) return [[SPREAD, 1]];
  if (along !== side && style.alignment !== 'fill') return [[BREADTH, 1]];
  if (along === side && spreads(stack)) return [[SPREAD, 1]];
  const costs = shown.map((inner) => costOf(inner, side, stack));
  if (along !== side) return sum(costs, 1);
  if (style.distribution.startsWith('equal')) return sum([...costs, [[SPREAD, 1]]], 1);
  if (style.distribution !== 'fill') return sum(costs, 1 / costs.length);
  return costs.reduce((least, cost) => (compare(cost, least) < 0 ? cost : least));
}

/** From baseline to baseline, only what lies before the first baseline or after the last takes room. */
function lengthens<View extends Prioritised>(
  view: View,
  { shown, style, along, lens }: Ranked<View>,
): boolean {
  if (!style.baselineRelative || along === 'width') return true;
  const inner = lens.nested(view, along);
  if (inner?.along === along && inner.shown.length > 1) return true;
  return view === shown.at(lens.textOf(view) === 'none' ? 0 : -1);
}

/** The rank of each view that may take spare room. A later one does if those before are at a maximum. */
export function rankGrowers<View extends Prioritised>(
  stack: Ranked<View>,
  views: readonly View[],
): Map<View, number> {
  if (spreads(stack)) return new Map();
  const able = views.filter((view) => lengthens(view, stack));
  const spacers = able.filter(({ options }) => options.spacer);
  if (spacers.length > 0) return new Map(spacers.map((spacer) => [spacer, 0]));
  const order = able
    .map((view, index) => ({ view, index, cost: costOf(view, stack.along, stack) }))
    .sort(
      (a, b) =>
        compare(a.cost, b.cost) || ((a.cost[0]?.[0] ?? 0) <= BREADTH ? b.index - a.index : a.index - b.index),
    );
  return new Map(order.slice(0, RANKS.length).map(({ view }, rank) => [view, rank]));
}
