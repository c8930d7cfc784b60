import { firstWhere } from '@mortise/core/internal';
import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import { MOST_CANDIDATES, type Anchor } from './anchors.js';
import type { Scroller } from './scroller.js';

/** Where a collection view is scrolled to. It survives `JSON.stringify`. */
export interface ScrollState {
  /** The first item in view, or `null` if there are no items or the page shows none of the collection. */
  readonly key: Key | null;
  /** How far past that item's start the view starts. */
  readonly offset: number;
  /** Set if it was sticking to its end. With `stickToEnd` it goes back to the end, wherever that is by then. */
  readonly isAtEnd?: boolean;
  /** For each shelf that is scrolled, its first item in view and how far past that item's start it is. */
  readonly shelves?: readonly { readonly key: Key; readonly offset: number }[];
}

export function readScrollState(scene: Scene | null, scroller: Scroller): ScrollState {
  const isOffPage = scroller.isShared && Math.min(scroller.start, scroller.remaining) <= -scroller.extent;
  if (scene === null || scene.data.count === 0 || isOffPage) return { key: null, offset: 0 };
  const { arrangement, data } = scene;
  const offsetIn = (index: number): number =>
    scroller.start - arrangement.frameOf(index)[arrangement.orientation.start];
  // Where headers and footers fill the view, the next item stands in.
  const [index = firstWhere(data.count - 1, (i) => offsetIn(i) <= 0)] = arrangement
    .framesIn(scroller.view(), MOST_CANDIDATES)
    .keys();
  return { key: data.keyAt(index), offset: offsetIn(index) };
}

/** Whether something, which may have come from any storage, is an offset into an item that a scene has. */
export function isPlaceIn(scene: Scene, place: unknown): place is { key: Key; offset: number } {
  const { key, offset } = (place ?? {}) as Partial<Record<keyof ScrollState, unknown>>;
  const isKey = typeof key === 'string' || typeof key === 'number';
  return isKey && Number.isFinite(offset) && scene.data.indexOf(key) >= 0;
}

/** Goes back to a state. `null` if its item has gone, or it is none. */
export function anchorToState(state: unknown, scene: Scene): Anchor | null {
  if (!isPlaceIn(scene, state)) return null;
  const { key, offset } = state;
  return {
    travels: true,
    isGoal: true,
    startIn(now) {
      const frame = now.frameOf(key);
      const { start, length } = now.arrangement.orientation;
      // An item that is shorter than the offset, if only by its estimate, must stay in view to be measured.
      return frame && frame[start] + (offset < frame[length] ? offset : frame[length] - 1);
    },
  };
}
