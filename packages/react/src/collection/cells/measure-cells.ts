import { check, flushIfAttached } from '../../dom/index.js';
import type { Measurement, Scene } from '../data/scene.js';
import type { Scroller } from '../scroll/scroller.js';
import type { MountedCell } from './mounted-cell.js';
import type { Resized } from './size-watch.js';
import { holdsBox, isUnfilled } from './unfilled.js';

/** Has the layouts inside and round some elements follow their size now, not when their observer reports it. */
export function layOutContents(holders: Iterable<{ readonly element: Element | null }>): void {
  for (const { element } of holders) if (element) check(element);
  flushIfAttached();
}

/** An observer also reports each element that is new to it, which has just been measured. */
export function isResized(
  { box, kind, index, isEmpty }: MountedCell,
  resized: Resized,
  scene: Scene | null,
): boolean {
  if (box === null || !resized.has(box)) return false;
  const [known, size] = [scene?.sizes[kind].get(index), resized.get(box)];
  return isEmpty || !known || known.width !== size?.inlineSize || known.height !== size.blockSize;
}

/** Gives some of the `mounted` cells their resting size, and reads what their content makes of it. */
export function measureCells(
  cells: readonly MountedCell[],
  mounted: readonly MountedCell[],
  scroller: Scroller,
): Measurement[] {
  for (const cell of cells) {
    cell.needsMeasuring = false;
    cell.paint(cell.restingPose, scroller);
  }
  layOutContents(cells);
  if (!scroller.confirmRendered()) return [];
  const { length } = scroller.orientation;
  const { scale } = scroller.viewport;
  const round = (side = ''): number => Math.round((parseFloat(side) || 0) * scale) / scale;
  const sizes = cells.map((cell) => {
    // Unlike a client rectangle, a computed size ignores transforms.
    const style = cell.box?.ownerDocument.defaultView?.getComputedStyle(cell.box);
    const size = { width: round(style?.width), height: round(style?.height) };
    cell.isEmpty = size[length] === 0 && holdsBox(cell);
    return size;
  });
  return cells.flatMap((cell, i) => {
    const { kind, index } = cell;
    return isUnfilled(cell, sizes[i], length, mounted) ? [] : [{ kind, index, size: sizes[i] }];
  });
}
