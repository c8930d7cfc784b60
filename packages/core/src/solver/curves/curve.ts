import { addSlopes, scaleSlope, type Slope } from './slope.js';

/** A convex, piecewise-linear cost of one number. Outside its points it is not allowed at all. */
export interface Curve {
  /** Ascending. The first and last bound the domain and may be infinite. */
  readonly points: readonly number[];
  /** `slopes[i]` holds between `points[i]` and `points[i + 1]`. */
  readonly slopes: readonly Slope[];
  /** The index of a finite point where the cost is least. */
  readonly lowest: number;
}

/** The priority of a side that may not be entered. */
export const HARD = 1000;

const OPEN = [-Infinity, 0, Infinity];
const FROM_ZERO = [0, Infinity];
const UP_TO_ZERO = [-Infinity, 0];

export const ONLY_ZERO: Curve = { points: [0], slopes: [], lowest: 0 };
const NOT_NEGATIVE: Curve = { points: FROM_ZERO, slopes: [null], lowest: 0 };
export const FLAT: Curve = { points: OPEN, slopes: [null, null], lowest: 1 };

function sideSlope(priority: number, tie: number, weight: number): Slope {
  const rest = tie > 0 ? { level: -tie, weight, rest: null } : null;
  return priority > 0 ? { level: priority, weight, rest } : rest;
}

/**
 * The cost of one row: an error at priority `below` under zero and at `above` over it (0 for
 * none). `tie` is its rank among the tie-breaks, which prefer zero: 1 is first, 0 is none.
 */
export function kink(below: number, above: number, tie: number): Curve {
  if (below === HARD && above === HARD) return ONLY_ZERO;
  if (below === HARD && above + tie === 0) return NOT_NEGATIVE;
  if (below === HARD) return { points: FROM_ZERO, slopes: [sideSlope(above, tie, 1)], lowest: 0 };
  if (above === HARD) return { points: UP_TO_ZERO, slopes: [sideSlope(below, tie, -1)], lowest: 1 };
  return { points: OPEN, slopes: [sideSlope(below, tie, -1), sideSlope(above, tie, 1)], lowest: 1 };
}

export function lowerEnd(curve: Curve): number {
  return curve.points[0];
}

export function upperEnd(curve: Curve): number {
  return curve.points[curve.points.length - 1];
}

export function cheapest(curve: Curve): number {
  return curve.points[curve.lowest];
}

/** Whether `low` is past `high` by more than rounding can explain. */
export function exceeds(low: number, high: number): boolean {
  return low - high > 1e-6 + 1e-12 * Math.abs(low);
}

/** `curve(scale * v + shift)` as a curve of `v`. */
export function substitute(curve: Curve, scale: number, shift: number): Curve {
  if (scale === 1 && shift === 0) return curve;
  const points = curve.points.slice();
  for (let i = 0; i < points.length; i++) points[i] = (points[i] - shift) / scale;
  if (scale === 1) return { points, slopes: curve.slopes, lowest: curve.lowest };
  const slopes = curve.slopes.map((slope) => scaleSlope(slope, scale));
  if (scale > 0) return { points, slopes, lowest: curve.lowest };
  return { points: points.reverse(), slopes: slopes.reverse(), lowest: slopes.length - curve.lowest };
}

/** Reused by every sum, as arrays that grow by pushing take several times the memory. */
const summedPoints = [Infinity];
const summedSlopes: Slope[] = [null];

/** `f(v) + g(v)`. The domains must meet, at least within rounding. */
export function addCurves(f: Curve, g: Curve): Curve {
  const from = Math.max(lowerEnd(f), lowerEnd(g));
  const to = Math.min(upperEnd(f), upperEnd(g));
  let count = 0;
  let lowest = -1;
  summedPoints[0] = from;
  for (let at = from, i = 0, j = 0; at < to;) {
    while (f.points[i + 1] <= at) i++;
    while (g.points[j + 1] <= at) j++;
    const slope = addSlopes(f.slopes[i], g.slopes[j]);
    if (lowest < 0 && at > -Infinity && (slope === null || slope.weight > 0)) lowest = count;
    at = Math.min(f.points[i + 1], g.points[j + 1]);
    summedSlopes[count++] = slope;
    summedPoints[count] = at;
  }
  const points = summedPoints.slice(0, count + 1);
  const slopes = summedSlopes.slice(0, count);
  return { points, slopes, lowest: lowest < 0 ? slopes.length : lowest };
}
