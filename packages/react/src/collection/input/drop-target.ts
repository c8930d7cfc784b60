import type { Frame } from '@mortise/core';
import type { ItemPath } from '../data/collection-data.js';
import type { Scene } from '../data/scene.js';
import type { Point } from '../scroll/scroller.js';

export interface DropTarget {
  readonly path: ItemPath;
  /** The item that the point is on, if it is on one. */
  readonly over?: { readonly index: number; readonly frame: Frame };
}

/** Where the item at `lifted` goes when it is held at a point. In a gap between items, nowhere. */
export function dropTarget(
  { arrangement, data }: Scene,
  lifted: number,
  point: Point,
): DropTarget | undefined {
  const { start, length, cross, breadth } = arrangement.orientation;
  const { contentSize } = arrangement;
  const within = (value: number, size: number): number => Math.max(0, Math.min(size - 1, value));
  const spot = {
    x: within(point.x, contentSize.width),
    y: within(point.y, contentSize.height),
    width: 0.5,
    height: 0.5,
  };
  const [hit] = arrangement.framesIn(spot, 1);
  const isPastEnd = point[start] >= contentSize[length];
  if (hit !== undefined && !isPastEnd)
    return { path: data.pathOf(hit[0]), over: { index: hit[0], frame: hit[1] } };

  const own = data.pathOf(lifted).section;
  const [section = own] = isPastEnd ? [data.sections.length - 1] : arrangement.sectionsIn(spot, 1);
  const count = data.sections[section].items.length;
  if (count === 0) return { path: { section, index: 0 } };
  const first = arrangement.frameOf(data.startOf(section));
  const last = arrangement.frameOf(data.startOf(section) + count - 1);
  if (point[start] < first[start]) return { path: { section, index: 0 } };
  const isAfter =
    point[start] > last[start] + last[length] ||
    (point[start] > last[start] && point[cross] > last[cross] + last[breadth]);
  return isAfter ? { path: { section, index: section === own ? count - 1 : count } } : undefined;
}
