import type { Frame } from '@mortise/core';
import type { Arrangement } from '@mortise/core/collection';

/** One step on an axis. `x` grows towards the trailing edge. */
export interface Step {
  readonly axis: 'x' | 'y';
  readonly sign: 1 | -1;
}

const SIDE = { x: 'width', y: 'height' } as const;
const MOST_CANDIDATES = 5000;

function centre(frame: Frame, axis: 'x' | 'y'): number {
  return frame[axis] + frame[SIDE[axis]] / 2;
}

/** The gap between two frames on an axis, which is negative where they overlap. */
function gap(a: Frame, b: Frame, axis: 'x' | 'y'): number {
  return Math.abs(centre(a, axis) - centre(b, axis)) - (a[SIDE[axis]] + b[SIDE[axis]]) / 2;
}

function nearest(from: Frame, candidates: Map<number, Frame>, { axis, sign }: Step): number | undefined {
  const other = axis === 'x' ? 'y' : 'x';
  let best: number | undefined;
  let least = Infinity;
  for (const [index, frame] of candidates) {
    const ahead = sign * (centre(frame, axis) - centre(from, axis));
    if (ahead <= Math.max(frame[SIDE[axis]], from[SIDE[axis]]) / 2) continue;
    const aside = gap(frame, from, other);
    const cost =
      Math.max(0, gap(frame, from, axis)) +
      (aside >= 0 ? 1 + 2 * aside : 0) +
      Math.abs(centre(frame, other) - centre(from, other)) / 100;
    if (cost >= least) continue;
    best = index;
    least = cost;
  }
  return best;
}

/** The item that an arrow key leads to. Past the end of a line, that is the next in order. */
export function neighbour(arrangement: Arrangement, index: number, step: Step): number | undefined {
  const { orientation, contentSize, count } = arrangement;
  const { start, length, breadth, cross } = orientation;
  const from = arrangement.frameOf(index);
  const band = (at: number, size: number): Map<number, Frame> =>
    arrangement.framesIn(orientation.frame(at, size, 0, contentSize[breadth]), MOST_CANDIDATES);

  if (step.axis === cross) {
    const next = index + step.sign;
    const wraps = next >= 0 && next < count && arrangement.frameOf(next)[cross] !== from[cross];
    return nearest(from, band(from[start], from[length]), step) ?? (wraps ? next : undefined);
  }
  for (let reach = from[length] + 200; ; reach *= 4) {
    const found = nearest(from, band(centre(from, start) - (step.sign < 0 ? reach : 0), reach), step);
    if (found !== undefined || reach > contentSize[length]) return found;
  }
}

/** The furthest item that steps reach within a distance, and at least one step away if there is any. */
export function pageFrom(arrangement: Arrangement, index: number, sign: 1 | -1, distance: number): number {
  const axis = arrangement.orientation.start;
  const origin = arrangement.frameOf(index)[axis];
  let at = index;
  for (;;) {
    const next = neighbour(arrangement, at, { axis, sign });
    if (next === undefined || (at !== index && Math.abs(arrangement.frameOf(next)[axis] - origin) > distance))
      return at;
    at = next;
  }
}
