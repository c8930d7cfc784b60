import { fixed, isFixed, type Curve } from './curve.js';
import { CANCEL, type Place } from './place.js';
import { floorOf, minus } from './series.js';
import { between, curveOf, lengthOf, temperOf, type Edge, type Field, type Strip } from './strip.js';

export type Floating = Omit<Place, 'from' | 'to'>;

/** The margin at which a loose edge meets another edge, `null` if that is no curve, or `undefined` if none. */
function limitOf(strip: Strip, way: 1 | -1, field: Field): Curve | null | undefined {
  const { size, strips } = field;
  const own = way > 0 ? strip.end : strip.start;
  const others = strips.filter((other) => other !== strip).flatMap(({ start, end }) => [start, end]);
  for (const edge of [...others, way > 0 ? size : between(size, size)]) {
    const gap = floorOf(minus(edge.mixed, own.mixed).map((length) => length * way));
    if (gap === undefined) continue;
    const margin: Edge = way > 0 ? between(edge, size, gap) : between(between(size, size), edge, gap);
    return curveOf(margin, field) ?? null;
  }
  return undefined;
}

/**
 * A side margin can be a share of the grid's width. So a view whose edges follow only that needs no
 * lines, and cannot get in the way of another row's. It must do so in `share` of the trials.
 */
export function floatingPlace(strip: Strip, field: Field, share: number): Floating | undefined {
  if (strip.role !== 'item' || strip.within !== undefined) return undefined;
  const [before, after] = [strip.start, between(strip.end, field.size)].map((edge) =>
    curveOf(edge, field, share),
  );
  const temper = temperOf(strip);
  if (before && temper === 'fixed')
    return isFixed(before) || (after && isFixed(after))
      ? undefined
      : { align: 'start', before, after: fixed(CANCEL), length: lengthOf(strip)[0] };
  if (before && after) return { align: 'stretch', before, after, length: 'fit' };
  const held = before ?? after;
  if (temper !== 'natural' || held === undefined) return undefined;
  const limit = limitOf(strip, before ? 1 : -1, field);
  if (limit === null || (isFixed(held) && (limit === undefined || isFixed(limit)))) return undefined;
  const other = limit ?? fixed(CANCEL);
  const length = limit ? 'fit' : 'loose';
  return before
    ? { align: 'start', before, after: other, length }
    : { align: 'end', before: other, after: held, length };
}
