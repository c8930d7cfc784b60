import { floorOf, mean, minus, offsetOf, SAME, usualOffsetOf, type Series } from './series.js';
import { between, lengthOf, temperOf, type Edge, type Field, type Strip, type Temper } from './strip.js';

/** Edges that always move together. */
export interface Knot {
  readonly edge: Edge;
  /** Whether the grid has lines for it. An edge that nothing else hangs on needs none. */
  isLine: boolean;
}

export interface Point {
  readonly knot: Knot;
  readonly offset: number;
}

/** How a strip hangs on the knots. */
export interface Tie {
  readonly strip: Strip;
  readonly temper: Temper;
  readonly start: Point;
  readonly end: Point;
  /** How far back and on it can reach before it pushes a line. */
  back?: Point;
  on?: Point;
  /** What it is centred between, if neither of its edges is on a line, and whether it can push those apart. */
  middle?: { readonly from: Point; readonly to: Point; readonly pushes: boolean };
  /** Whether it has a track of its own between two equal ones, as it is centred and another view hangs on it. */
  isFlanked?: boolean;
}

export interface Knots {
  readonly first: Knot;
  readonly last: Knot;
  readonly all: readonly Knot[];
  readonly ties: readonly Tie[];
}

function gather(field: Field, strips: readonly Strip[]): Knots {
  const { size } = field;
  const first = { edge: between(size, size), isLine: true };
  const last = { edge: size, isLine: true };
  const all: Knot[] = [first, last];
  const pointOf = (edge: Edge, prefersLast: boolean): Point => {
    for (const knot of prefersLast ? [last, ...all] : all) {
      const offset = offsetOf(edge.mixed, knot.edge.mixed);
      if (offset !== undefined) return { knot, offset };
    }
    all.push({ edge, isLine: false });
    return { knot: all[all.length - 1], offset: 0 };
  };
  const ties = strips.map((strip) => {
    const temper = temperOf(strip);
    // In a grid of a fixed size, an edge can move with both of its ends.
    const isLate = temper === 'fixed' && strip.start.mixed[0] > size.mixed[0] / 2;
    return {
      strip,
      temper,
      start: pointOf(strip.start, isLate),
      end: pointOf(strip.end, isLate || temper !== 'fixed'),
    };
  });
  const holders = new Map<Knot, Tie>();
  for (const tie of ties.filter(({ strip }) => strip.role !== 'guide'))
    for (const { knot } of [tie.start, tie.end]) {
      const other = holders.get(knot) ?? tie;
      // Fixed views that hang only on each other can each be placed alone.
      knot.isLine ||=
        tie.temper === 'elastic' || (other !== tie && [tie, other].some(({ temper }) => temper !== 'fixed'));
      holders.set(knot, tie);
    }
  return { first, last, all, ties };
}

/** The nearest knot that an edge is ever held up against, going one way. */
function findStop(edge: Series, own: Tie, way: 1 | -1, { all, ties }: Knots): Point | undefined {
  const faces = (knot: Knot): boolean =>
    knot.isLine ||
    ties.some(
      ({ start, end, strip }) =>
        (way > 0 ? start : end).knot === knot ||
        (strip.role === 'guide' && (way > 0 ? end : start).knot === knot),
    );
  let nearest: Point | undefined;
  let room = Infinity;
  for (const knot of all) {
    if (knot === own.start.knot || knot === own.end.knot || !faces(knot)) continue;
    const gaps = minus(knot.edge.mixed, edge).map((gap) => gap * way);
    const least = floorOf(gaps);
    if (least === undefined || mean(gaps) - least >= room) continue;
    room = mean(gaps) - least;
    nearest = { knot, offset: -least * way };
  }
  return nearest;
}

function timesSqueezed({ strip }: Tie): number {
  return lengthOf(strip).filter((length, t) => length < strip.natural[t] - SAME).length;
}

function findMiddle(tie: Tie, { first, last, all, ties }: Knots, leanOf = offsetOf): Tie['middle'] {
  const { start, end } = tie.strip;
  const lines = all.filter(({ isLine }) => isLine);
  const pairs = [
    [first, last],
    ...ties
      .filter((other) => other.strip.role === 'guide' || other.start.knot.isLine || other.end.knot.isLine)
      .map((other) => [other.start.knot, other.end.knot]),
    ...lines.flatMap((from) => lines.map((to) => [from, to])),
  ];
  const leanAt = (from: Knot, to: Knot, trial: number): number =>
    start.mixed[trial] + end.mixed[trial] - from.edge.mixed[trial] - to.edge.mixed[trial];
  let found: Tie['middle'];
  for (const [from, to] of pairs) {
    if ([from, to].some((knot) => knot === tie.start.knot || knot === tie.end.knot)) continue;
    if (leanOf === offsetOf && Math.abs(leanAt(from, to, 0) - leanAt(from, to, 1)) >= SAME) continue;
    const [before, after] = [minus(start.mixed, from.edge.mixed), minus(to.edge.mixed, end.mixed)];
    const lean = leanOf(before, after);
    if (lean === undefined) continue;
    const least = from === to ? undefined : floorOf(before);
    if (least !== undefined)
      return { from: { knot: from, offset: least }, to: { knot: to, offset: lean - least }, pushes: true };
    found ??= { from: { knot: from, offset: lean }, to: { knot: to, offset: 0 }, pushes: false };
  }
  return found;
}

/** Whether a fixed strip sticks out of the fixed tracks of its knot, one way. */
function overhangs({ start, end }: Tie, way: 1 | -1, { ties }: Knots): boolean {
  const { knot, offset } = way > 0 ? end : start;
  const sides = ties
    .filter(({ temper, strip }) => temper !== 'fixed' && strip.role === 'item')
    .map((other) => (way > 0 ? other.start : other.end))
    .filter((point) => point.knot === knot);
  return sides.length === 0 || sides.some((point) => (offset - point.offset) * way > SAME);
}

/** Decides which edges are lines, and what the others push. With `everyEdge`, all are lines. */
export function tieKnots(field: Field, strips: readonly Strip[], everyEdge: boolean): Knots {
  const knots = gather(field, strips);
  const items = knots.ties.filter(({ strip, temper }) => strip.role === 'item' && temper !== 'elastic');
  for (const tie of items) {
    const { start, end, temper } = tie;
    const isAdrift = !start.knot.isLine && !end.knot.isLine;
    if (isAdrift && !everyEdge) tie.middle = findMiddle(tie, knots) ?? findMiddle(tie, knots, usualOffsetOf);
    else if (temper === 'natural' && start.knot.isLine !== end.knot.isLine)
      tie.isFlanked = findMiddle(tie, knots) !== undefined;
    if (tie.middle) tie.middle.from.knot.isLine = tie.middle.to.knot.isLine = true;
    else if (isAdrift || tie.isFlanked || (everyEdge && temper === 'natural'))
      start.knot.isLine = end.knot.isLine = true;
  }
  // Where two loose edges meet, the one that holds its place is the line.
  for (const tie of items.sort((a, b) => timesSqueezed(b) - timesSqueezed(a))) {
    const { start, end, temper, strip, middle } = tie;
    if (middle) continue;
    const isFixed = temper === 'fixed';
    if (isFixed ? end.knot !== knots.last && overhangs(tie, 1, knots) : !end.knot.isLine)
      tie.on = findStop(strip.end.mixed, tie, 1, knots);
    if (isFixed ? start.knot !== knots.first && overhangs(tie, -1, knots) : !start.knot.isLine)
      tie.back = findStop(strip.start.mixed, tie, -1, knots);
    for (const point of [tie.on, tie.back]) if (point) point.knot.isLine = true;
  }
  return knots;
}
