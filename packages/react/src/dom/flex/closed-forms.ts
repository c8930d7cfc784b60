import { readBoxModel, type Side } from '../page/box-model.js';
import type { ElementNode } from '../tree/element-node.js';
import { pixelsIn } from '../tree/root-font.js';
import { arrangers, nestedStack, type FlexStack } from './flex-stack.js';
import type { Naturals } from './natural-sizes.js';
import type { Step } from './shrinking.js';

export function total(lengths: readonly number[]): number {
  return lengths.reduce((sum, length) => sum + length, 0);
}

export function most(lengths: readonly number[]): number {
  return lengths.reduce((a, b) => Math.max(a, b), 0);
}

/** The least distance between the centres of each two neighbours. */
function leastDistances(sizes: readonly number[], gaps: readonly number[]): number[] {
  return gaps.map((gap, i) => gap + (sizes[i] + sizes[i + 1]) / 2);
}

/** How much longer than packed a stack must be for its centres to be evenly spaced. */
export function slackOf(sizes: readonly number[], gaps: readonly number[]): number {
  const least = leastDistances(sizes, gaps);
  return most(least) * least.length - total(least);
}

/** The gaps that space centres as evenly as the room allows. Each is held to the first. */
export function centeringGaps(sizes: readonly number[], gaps: readonly number[], room: number): number[] {
  const least = leastDistances(sizes, gaps);
  let spare = Math.max(0, room - total(sizes) - total(gaps));
  const neededFor = (distance: number): number => total(least.map((each) => Math.max(0, distance - each)));
  const distance = bisect(least[0], most(least) + spare, (each) => neededFor(each) >= spare);
  // Where even the first is too much for the rest, the last get theirs first.
  const extras = [...least].reverse().map((each) => {
    const extra = Math.min(spare, Math.max(0, distance - each));
    spare -= extra;
    return extra;
  });
  return extras.reverse().map((extra, i) => gaps[i] + extra);
}

/** The least number in a range that passes a test, which all after it pass too. */
function bisect(low: number, high: number, passes: (value: number) => boolean): number {
  if (passes(low)) return low;
  for (let i = 0; i < 40; i++) {
    const middle = (low + high) / 2;
    if (passes(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/** The views in a stack whose own content gives them their size on one side. */
export function leavesOf({ shown }: FlexStack, side: Side): ElementNode[] {
  return shown.flatMap((view) => {
    const inner = nestedStack(view, side);
    return inner ? leavesOf(inner, side) : view;
  });
}

/** The length of a stack's views, or its breadth. `slack` is the share that it has of what even centres need. */
function lengthOf(stack: FlexStack, side: Side, sizes: readonly number[], slack: number): number {
  const { gaps, style, along } = stack;
  if (along !== side) return most(sizes);
  const centers = style.distribution === 'equalCentering' && stack.growsAlone;
  const length = style.distribution === 'fillEqually' ? most(sizes) * sizes.length : total(sizes);
  return length + total(gaps) + (centers ? slackOf(sizes, gaps) * slack : 0);
}

function edgesOf({ computed }: ElementNode, side: Side): number {
  return readBoxModel(computed).edges[side];
}

/** The size of a view when all that is in it has given way: padding, borders and gaps. */
export function leastOf(view: ElementNode, side: Side): number {
  const inner = view.traits[side].scrolls ? undefined : nestedStack(view, side);
  const sizes = inner?.shown.map((each) => leastOf(each, side)) ?? [];
  return edgesOf(view, side) + Math.max(0, inner ? lengthOf(inner, side, sizes, 0) : 0);
}

/** What a view counts for in `fillProportionally`. A stack counts as its views, packed. */
export function shareOf(view: ElementNode, side: Side, naturals: Naturals): number {
  const inner = nestedStack(view, side);
  if (inner === undefined) return naturals.get(view)?.size ?? 0;
  const { shown, style, along } = inner;
  const sizes = shown.map((each) => shareOf(each, side, naturals));
  const gaps = total(
    shown.slice(0, -1).map(({ options }) => pixelsIn(view, options.spacingAfter ?? style.spacing)),
  );
  return Math.max(0, edgesOf(view, side) + (along === side ? total(sizes) + gaps : most(sizes)));
}

/** Takes `short` from sizes that may each go down to a bound, wherever that leaves centres most even. */
function evenOut(
  sizes: number[],
  bounds: readonly number[],
  gaps: readonly number[],
  short: number,
): number[] {
  const bite = Math.max(0.25, short / 400);
  const unevenness = (index: number, less: number): number => {
    const distances = leastDistances(sizes.with(index, sizes[index] - less), gaps);
    return total(distances.map((distance) => Math.abs(distance - distances[0])));
  };
  for (let left = short; left > 0.001;) {
    const costs = sizes.map((size, i) => (size - bounds[i] > 0.001 ? unevenness(i, bite) : Infinity));
    const least = Math.min(...costs);
    if (least === Infinity) break;
    const index = costs.findIndex((cost) => cost < least + 1e-6);
    const taken = Math.min(bite, left, sizes[index] - bounds[index]);
    sizes[index] -= taken;
    left -= taken;
  }
  return sizes;
}

/** The sizes of a stack's views when they must fit in `room`, and how many steps that takes. */
export function giveWay(
  stack: FlexStack,
  steps: readonly Step<ElementNode>[],
  naturals: Naturals,
  room: number,
): { readonly natural: number[]; readonly sizes: number[]; readonly taken: number } {
  const { along: side, style, shown, gaps } = stack;
  const edges = new Map<ElementNode, number>();
  const modelled = (taken: number): number[] => {
    // For a leaf it is its size, and for a stack the share that is left of its slack.
    const left = new Map<ElementNode, number>();
    const inSight = new Map<ElementNode, number>();
    steps.slice(0, Math.ceil(taken)).forEach(({ leaf, to }, i) => {
      if (to === 'scrolled') return void inSight.set(leaf, 1 - Math.min(1, taken - i));
      const natural = to === 'packed' ? undefined : naturals.get(leaf);
      const from = left.get(leaf) ?? natural?.size ?? 1;
      const end = (to === 'floor' ? natural?.floor : natural?.edges) ?? 0;
      left.set(leaf, from + (end - from) * Math.min(1, taken - i));
    });
    const sizeOf = (view: ElementNode): number => {
      const inner = nestedStack(view, side);
      if (inner === undefined) return left.get(view) ?? naturals.get(view)?.size ?? 0;
      if (!edges.has(view)) edges.set(view, edgesOf(view, side));
      const length = lengthOf(inner, side, inner.shown.map(sizeOf), left.get(view) ?? 1);
      return (edges.get(view) ?? 0) + length * (inSight.get(view) ?? 1);
    };
    return shown.map(sizeOf);
  };
  // A stack can be larger than its views say, as where their baselines meet.
  const extras = modelled(0).map((size, i) => (naturals.get(shown[i])?.size ?? size) - size);
  const sizesAfter = (taken: number): number[] => modelled(taken).map((size, i) => size + extras[i]);
  const taken = bisect(0, steps.length, (count) => total(sizesAfter(count)) <= room + 0.01);
  let sizes = sizesAfter(taken);
  if (taken > 0 && style.distribution === 'equalCentering' && !isRanked(stack)) {
    // Among views of one priority, even centres decide which gives way.
    const ties = ({ priority }: Step<ElementNode>): boolean =>
      priority === steps[Math.ceil(taken) - 1].priority;
    const before = sizesAfter(steps.findIndex(ties));
    sizes = evenOut(before, sizesAfter(steps.findLastIndex(ties) + 1), gaps, total(before) - total(sizes));
  }
  return { natural: sizesAfter(0), sizes, taken };
}

/** Whether it is, or lies in, a row with stacks in it. The views of one give way strictly in order. */
function isRanked({ node, along, shown }: FlexStack): boolean {
  const outer = arrangers.get(node);
  return (along === 'width' && shown.some(({ stack }) => stack)) || (outer !== undefined && isRanked(outer));
}
