import type { Knot, Knots, Point } from './knots.js';
import { mean, SAME } from './series.js';

/** The lines of a grid, in order. Those of one knot have fixed tracks between them. */
export type Lines = readonly Point[];

function offsetsIn(knot: Knot, points: readonly (Point | undefined)[]): number[] {
  return points.flatMap((point) => (point?.knot === knot ? point.offset : []));
}

/** A knot's lines run from the last edge that content ends at to the first that it starts at. */
function stopsOf(knot: Knot, { first, last, ties }: Knots): number[] {
  const items = ties.filter(({ strip }) => strip.role === 'item');
  const flanks = offsetsIn(
    knot,
    items.flatMap(({ start, end, isFlanked }) => (isFlanked ? [start, end] : [])),
  );
  if (flanks.length > 0) return [flanks[0], flanks[0]];
  const growing = items.filter(({ temper }) => temper !== 'fixed');
  const subgrids = ties.filter(({ strip }) => strip.role === 'subgrid');
  const pushing = items.map(({ middle }) => (middle?.pushes ? middle : undefined));
  const ends = offsetsIn(knot, [
    ...growing.map(({ end }) => end),
    ...items.map(({ on }, i) => on ?? pushing[i]?.to),
  ]);
  const starts = offsetsIn(knot, [
    ...growing.map(({ start }) => start),
    ...items.map(({ back }, i) => back ?? pushing[i]?.from),
  ]);
  const edges = offsetsIn(
    knot,
    items.flatMap(({ start, end }) => [start, end]),
  );
  const rims = offsetsIn(
    knot,
    subgrids.flatMap(({ start, end }) => [start, end]),
  );
  const known = [...edges, ...rims].length > 0 ? [...edges, ...rims] : [0];

  let low = ends.length > 0 ? Math.max(...ends) : Math.min(...known, ...starts);
  let high = starts.length > 0 ? Math.min(...starts) : Math.max(...known, low);
  if (knot === first) [low, high] = [0, starts.length > 0 ? Math.max(0, high) : 0];
  else if (knot === last) [low, high] = [ends.length > 0 ? Math.min(0, low) : 0, 0];
  else low = Math.min(low, high);

  const inside = (offset: number): boolean =>
    (knot !== first || offset > -SAME) && (knot !== last || offset < SAME);
  const stops = [
    low,
    high,
    ...edges.filter((offset) => offset > low && offset < high),
    ...rims.filter(inside),
  ]
    .sort((a, b) => a - b)
    .filter((offset, i, sorted) => i === 0 || offset - sorted[i - 1] > SAME);
  // What must size no track is put in a fixed one, so there has to be one, in a subgrid too.
  return stops.flatMap((offset) =>
    stops.length === 1 || rims.some((rim) => Math.abs(rim - offset) <= SAME) ? [offset, offset] : offset,
  );
}

/** Knots whose order depends on the content are put in their usual order. */
export function layLines(knots: Knots, counts: readonly boolean[]): Lines {
  const { first, last, all } = knots;
  const pointsOf = (knot: Knot): Point[] => stopsOf(knot, knots).map((offset) => ({ knot, offset }));
  const inner = all
    .filter((knot) => knot.isLine && knot !== first && knot !== last)
    .map((knot) => {
      const points = pointsOf(knot);
      const usual = knot.edge.mixed.filter((_, t) => counts[t]);
      return { points, place: mean(usual) + mean(points.map(({ offset }) => offset)) };
    })
    .sort((a, b) => a.place - b.place);
  // A fixed track between two knots that cross would keep them apart, so its length goes to margins.
  const crosses = (from: Point, to: Point | undefined): boolean =>
    to !== undefined &&
    from.knot.edge.mixed.some(
      (at, t) => counts[t] && at + from.offset > to.knot.edge.mixed[t] + to.offset + SAME,
    );
  const middle = inner.flatMap(({ points }, i) => {
    const isRim = knots.ties.some(
      ({ strip, start, end }) => strip.role === 'subgrid' && [start.knot, end.knot].includes(points[0].knot),
    );
    return !isRim && crosses(points[points.length - 1], inner[i + 1]?.points[0])
      ? [points[0], points[0]]
      : points;
  });
  return [...pointsOf(first), ...middle, ...pointsOf(last)];
}

/** The line of a knot that is nearest to a point of it. Of two in one place, `prefers` takes the later or the earlier. */
export function lineAt(lines: Lines, { knot, offset }: Point, prefers: 1 | -1): number {
  let [found, distance] = [-1, Infinity];
  lines.forEach((line, i) => {
    const own = Math.abs(line.offset - offset);
    if (line.knot === knot && own < distance + (prefers * SAME) / 2) [found, distance] = [i, own];
  });
  return found;
}
