import type { AnchorTerm, Attribute, Direction, LayoutItem } from '@mortise/core';
import type { HostLayout } from '@mortise/core/internal';
import type { Pose } from './pose.js';

export const AXES = [
  { start: 'x', size: 'width' },
  { start: 'y', size: 'height' },
] as const;

export type Axis = (typeof AXES)[number];

/** An equality between one anchor of a view and one of something else. */
export interface Tie {
  readonly own: AnchorTerm;
  readonly other: AnchorTerm;
}

/** An anchor on its axis, as `start * onStart + size * onSize`. */
function locate(attribute: Attribute, direction: Direction): [axis: Axis, onStart: number, onSize: number] {
  const [x, y] = AXES;
  const leading = direction === 'rtl' ? 1 : 0;
  const places: Record<Attribute, [Axis, number, number]> = {
    left: [x, 1, 0],
    right: [x, 1, 1],
    leading: [x, 1, leading],
    trailing: [x, 1, 1 - leading],
    centerX: [x, 1, 0.5],
    width: [x, 0, 1],
    top: [y, 1, 0],
    bottom: [y, 1, 1],
    centerY: [y, 1, 0.5],
    firstBaseline: [y, 1, 0],
    lastBaseline: [y, 1, 1],
    height: [y, 0, 1],
  };
  return places[attribute];
}

/** The ties of each of some views, strongest first. */
export function findTies(layout: HostLayout, views: readonly LayoutItem[]): Map<LayoutItem, Tie[]> {
  const ties = new Map(views.map((view) => [view, [] as Tie[]]));
  for (const { first, second, relation } of layout.constraints.sort((a, b) => b.priority - a.priority)) {
    if (relation !== '==' || first.length !== 1 || second.length !== 1) continue;
    const [a, b] = [first[0], second[0]];
    if (a.item === b.item) continue;
    ties.get(a.item)?.push({ own: a, other: b });
    ties.get(b.item)?.push({ own: b, other: a });
  }
  return ties;
}

/**
 * The offsets of a view's start and size that keep its ties on one axis, given those of what it is
 * tied to. `undefined` if they do not decide where it is.
 */
export function followTies(
  ties: readonly Tie[],
  axis: Axis,
  direction: Direction,
  offsetOf: (item: LayoutItem) => Pose | undefined,
): [start: number, size: number] | undefined {
  const edges = new Map<number, number>();
  let size: number | undefined;
  let open = false;
  for (const { own, other } of ties) {
    const [ownAxis, isPosition, at] = locate(own.attribute, direction);
    if (ownAxis !== axis || own.multiplier === 0) continue;
    const offset = offsetOf(other.item);
    open ||= offset === undefined && isPosition === 1;
    if (offset === undefined) continue;
    const [along, onStart, onSize] = locate(other.attribute, direction);
    const shift =
      ((offset[along.start] * onStart + offset[along.size] * onSize) * other.multiplier) / own.multiplier;
    if (!isPosition) size ??= shift;
    else if (!edges.has(at)) edges.set(at, shift);
  }
  const [one, another] = edges;
  if (one === undefined || (another === undefined && open)) return undefined;
  const growth = another ? (another[1] - one[1]) / (another[0] - one[0]) : (size ?? 0);
  return [one[1] - one[0] * growth, growth];
}
