import type { CellName, CollectionData } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import type { Scroller } from './scroller.js';
import { readRoomAfter } from './viewport.js';

export type ScrollAlignment = 'start' | 'center' | 'end' | 'nearest';

/** A rule for the scroll position, which holds through changes of geometry until the user scrolls. */
export interface Anchor {
  /** Where the visible part should start, if the rule still applies. */
  startIn(scene: Scene): number | undefined;
  /** Whether it goes somewhere, rather than keeping things in place. */
  readonly travels?: boolean;
  /** Whether it is a smooth scroll that has not ended. */
  readonly isSmooth?: boolean;
  /** Whether it stands for a place that was gone to, and so lapses soon after the arrival. */
  readonly isGoal?: boolean;
  /** Whether it holds for one layout only. */
  readonly isBrief?: boolean;
}

/** Bounds on the searches for an anchor, in items. */
export const MOST_CANDIDATES = 500;
const LONGEST_GAP = 1000;

/** An offset means nothing after the next change, but the two ends always do. */
export function anchorAtOffset(start: number): Anchor {
  return { startIn: () => start, isBrief: Number.isFinite(start), isGoal: start === Infinity };
}

/** `past` is how much of what follows the content in a page is to be in view. */
export function anchorToEnd(scroller: Scroller, past = 0): Anchor {
  return {
    travels: true,
    isGoal: true,
    startIn: ({ arrangement }) =>
      arrangement.contentSize[arrangement.orientation.length] +
      scroller.viewport.after +
      past -
      scroller.extent,
  };
}

/** Goes on to the end, if a glide has stopped where that was before the cells on the way were measured. */
export function anchorAfterGlide(scroller: Scroller): Anchor | undefined {
  const { port, axis, realLength, glide } = scroller;
  const growth = realLength - glide.length;
  if (!glide.end() || port === null || growth <= 1) return undefined;
  if (Math.abs(readRoomAfter(port.box, axis) - growth) > 1.5) return undefined;
  return anchorToEnd(scroller, Math.max(0, growth - scroller.remaining));
}

/** Keeps a cell's start at a distance from that of the visible part. */
export function anchorAtCell({ kind, key }: CellName, distance: number): Anchor {
  return {
    startIn(now) {
      const frame = now.placeAt(now.data.indexOf(key, kind), kind)?.frame;
      return frame && frame[now.arrangement.orientation.start] - distance;
    },
  };
}

function nextShared(data: CollectionData, other: CollectionData, index: number): number {
  const end = Math.min(data.count, index + LONGEST_GAP);
  for (let i = index + 1; i < end; i++) if (other.indexOf(data.keyAt(i)) >= 0) return i;
  return -1;
}

/** Whether an item is still followed by the same two, inserts and deletes aside. One that has moved is not. */
function staysPut(index: number, before: CollectionData, after: CollectionData): boolean {
  let now = after.indexOf(before.keyAt(index));
  if (now < 0) return false;
  for (let step = 0, was = index; step < 2; step++) {
    was = nextShared(before, after, was);
    now = nextShared(after, before, now);
    if (before.keyAt(was) !== after.keyAt(now)) return false;
    if (was < 0) break;
  }
  return true;
}

/** Keeps what is in view where it is, through a change to `next`. */
export function anchorInView(
  scene: Scene,
  scroller: Scroller,
  next: CollectionData,
  holdsAtStart: boolean,
): Anchor {
  if (scroller.isAtStart && (!holdsAtStart || scroller.start + scroller.extent < 0))
    return anchorAtOffset(-Infinity);
  const { data, arrangement, sizes } = scene;
  const { start } = scroller;
  const { start: along, length } = arrangement.orientation;
  const visible = [...arrangement.framesIn(scroller.view(), MOST_CANDIDATES)];
  const seen = visible.filter(([index, { fit }]) => fit === undefined || sizes.item.has(index));
  const hasJumpedToEnd = next === data && seen.length < visible.length && !sizes.item.has(data.count - 1);
  const isReadingBelow = scroller.isShared && visible.length === 0;
  if (scroller.isAtEnd && !scroller.isAtStart && (hasJumpedToEnd || isReadingBelow))
    return anchorAtOffset(Infinity);
  // A cell that is cut off at the start is what is being read only if it reaches the middle.
  const read = seen.filter(
    ([, frame]) => frame[along] >= start - 0.5 || frame[along] + frame[length] >= start + scroller.extent / 2,
  );
  const candidates = [...read, ...seen, ...visible];
  const chosen = candidates.find(([index]) => next === data || staysPut(index, data, next));
  if (chosen === undefined) return anchorAtOffset(start);
  return anchorAtCell({ kind: 'item', key: data.keyAt(chosen[0]) }, chosen[1][along] - start);
}

/** Goes from what is in view to `goal`, as `progress` goes from 0 to 1. Both ends follow their cells. */
export function anchorOnTheWay(
  goal: Anchor,
  progress: { readonly value: number },
  scene: Scene,
  scroller: Scroller,
): Anchor {
  const { start } = scroller;
  const origin = anchorInView(scene, scroller, scene.data, true);
  return {
    travels: true,
    isSmooth: true,
    startIn(now) {
      const held = origin.startIn(now) ?? start;
      const from = Number.isFinite(held) ? held : start;
      const to = goal.startIn(now);
      return to === undefined ? undefined : from + (to - from) * progress.value;
    },
  };
}

/** The starts of the visible part that put an item at its start and at its end, clear of what is pinned. */
function limitsFor(key: Key, scene: Scene, scroller: Scroller): { start: number; end: number } | undefined {
  const frame = scene.frameOf(key);
  if (frame === undefined) return undefined;
  const { start, length } = scene.arrangement.orientation;
  const [before, after] = scene.coverAround(scene.data.indexOf(key));
  return { start: frame[start] - before, end: frame[start] + frame[length] + after - scroller.extent };
}

/** Keeps an item's centre as far along the viewport as it is, and all of the item in view. */
export function anchorAround(key: Key, scene: Scene, scroller: Scroller): Anchor {
  const centreIn = (now: Scene): number => {
    const frame = now.frameOf(key);
    const { start, length } = now.arrangement.orientation;
    return frame === undefined ? NaN : frame[start] + frame[length] / 2;
  };
  const share = (centreIn(scene) - scroller.start) / scroller.extent;
  return {
    startIn(now) {
      const limits = limitsFor(key, now, scroller);
      return limits && Math.min(limits.start, Math.max(limits.end, centreIn(now) - share * scroller.extent));
    },
  };
}

/** `null` if the alignment is `nearest` and the item is in view already. */
export function anchorToItem(
  key: Key,
  align: ScrollAlignment,
  scene: Scene | null,
  scroller: Scroller,
): Anchor | null {
  const present = align === 'nearest' && scene !== null ? limitsFor(key, scene, scroller) : undefined;
  if (present && present.end <= scroller.start + 0.5 && present.start >= scroller.start - 0.5) return null;
  const isAhead = present !== undefined && present.start > scroller.start;
  return {
    travels: true,
    isGoal: true,
    startIn(now) {
      const limits = limitsFor(key, now, scroller);
      if (limits === undefined) return undefined;
      if (align === 'nearest') return isAhead ? Math.min(limits.start, limits.end) : limits.start;
      return align === 'center' ? (limits.start + limits.end) / 2 : limits[align];
    },
  };
}
