import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import type { ScrollAlignment } from '../scroll/anchors.js';
import type { Line } from './line.js';
import { shelfIn } from './shelf-geometry.js';

export function offsetShowing(line: Line, index: number, align: ScrollAlignment): number {
  const { start, end } = line.limitsFor(index);
  if (align === 'nearest') return Math.min(start, Math.max(end, line.offset));
  return { start, end, center: (start + end) / 2 }[align];
}

/** A shelf's first item in view, and how far past that item's start it is scrolled. */
export function placeOn(section: Key, scene: Scene): { key: Key; offset: number } | undefined {
  const line = shelfIn(scene, section)?.line;
  if (line === undefined || line.count === 0) return undefined;
  const { data } = scene;
  const index = Math.min(line.count - 1, line.indexAt(line.offset));
  const key = data.keyAt(data.startOf(data.indexOf(section, 'header')) + index);
  return { key, offset: line.offset - line.startOf(index) };
}

/** The offset that keeps a shelf's first item in view where it is, unless that item has gone or moved. */
export function offsetKeeping(section: Key, before: Scene, after: Scene): number | undefined {
  const [was, now] = [before, after].map((scene) => shelfIn(scene, section)?.line);
  if (was === undefined || now === undefined || was.count === 0) return undefined;
  const index = Math.min(was.count - 1, was.indexAt(was.offset));
  const position = before.data.startOf(before.data.indexOf(section, 'header')) + index;
  const [found, next] = [position, position + 1].map((i) =>
    i < before.data.count ? after.data.indexOf(before.data.keyAt(i)) : -1,
  );
  if (found < 0 || (next >= 0 && next !== found + 1)) return undefined;
  const path = after.data.pathOf(found);
  if (path.section !== after.data.indexOf(section, 'header')) return undefined;
  return was.offset + now.startOf(path.index) - was.startOf(index);
}
