import type { Host } from '../../dom/host.js';
import type { Placement } from '../../dom/placement.js';
import { ZERO, type Pose, type Poses } from './pose.js';

const AXES = [
  { start: 'x', size: 'width' },
  { start: 'y', size: 'height' },
] as const;

type Axis = (typeof AXES)[number];

/** Edges nearer than this touch. */
const TOUCHING = 0.01;

/** A view that was there before the change, or one of its edges. */
interface Moved<Value> {
  readonly was: Value;
  readonly is: Value;
}

function end(pose: Pose, { start, size }: Axis): number {
  return pose[start] + pose[size];
}

/** Squeezes a new view into the room that there was between its neighbours on one axis. */
function startingSpan(
  pose: Pose,
  parent: Moved<Pose>,
  siblings: readonly Moved<Pose>[],
  axis: Axis,
  cross: Axis,
): [start: number, size: number] {
  const { start, size } = axis;
  let low: Moved<number> = { was: parent.was[start], is: parent.is[start] };
  let high: Moved<number> = { was: end(parent.was, axis), is: end(parent.is, axis) };
  for (const { was, is } of siblings) {
    if (is[cross.start] > end(pose, cross) - TOUCHING || end(is, cross) < pose[cross.start] + TOUCHING)
      continue;
    if (end(is, axis) <= pose[start] + TOUCHING) {
      if (end(is, axis) >= low.is) low = { was: end(was, axis), is: end(is, axis) };
    } else if (is[start] >= end(pose, axis) - TOUCHING) {
      // A view can overflow its parent, whose edge is then no neighbour.
      const nearer = is[start] < high.is || high.is < end(pose, axis) - TOUCHING;
      if (nearer) high = { was: was[start], is: is[start] };
    }
  }
  const bounded = low.is <= pose[start] + TOUCHING && high.is >= end(pose, axis) - TOUCHING;
  const room = high.is - low.is;
  const scale = bounded && room > TOUCHING ? Math.max(0, high.was - low.was) / room : 1;
  return [low.was + (pose[start] - low.is) * scale, pose[size] * scale];
}

/**
 * Adds to `before` where each new view comes from. It fades in between its neighbours, so that it
 * touches from the first frame on those that it will touch, and the views inside it ride along.
 */
export function addEntrances(host: Host, before: Poses, after: Poses): void {
  const added = new Set(host.placements.filter((placement) => !before.has(placement)));
  if (added.size === 0) return;
  const moved = (subject: Placement | Host): Moved<Pose> => ({
    was: before.get(subject) ?? ZERO,
    is: after.get(subject) ?? ZERO,
  });
  const stayers = new Map<Placement | null, Moved<Pose>[]>();
  for (const placement of host.placements) {
    if (added.has(placement)) continue;
    const siblings = stayers.get(placement.parent) ?? [];
    siblings.push(moved(placement));
    stayers.set(placement.parent, siblings);
  }

  for (const placement of added) {
    const pose = after.get(placement) ?? ZERO;
    const parent = moved(placement.parent ?? host);
    if (placement.parent !== null && added.has(placement.parent)) {
      const { was, is } = parent;
      before.set(placement, { ...pose, x: pose.x + was.x - is.x, y: pose.y + was.y - is.y });
      continue;
    }
    const siblings = stayers.get(placement.parent) ?? [];
    const [[x, width], [y, height]] = AXES.map((axis, i) =>
      startingSpan(pose, parent, siblings, axis, AXES[1 - i]),
    );
    before.set(placement, { x, y, width, height, alpha: 0 });
  }
}
