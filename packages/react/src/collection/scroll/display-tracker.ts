import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import type { DisplayOptions } from '../options.js';
import type { Scroller } from './scroller.js';

/** Prefetching looks one viewport ahead, and further by what this many milliseconds would scroll. */
const LOOKAHEAD_TIME = 500;
const MOST_VIEWPORTS = 5;
const MOST_ITEMS = 5000;

/** Tells the user which items come into view, which leave it, and which are likely to come next. */
export class DisplayTracker {
  private shown = new Map<Key, unknown>();
  private requested = new Map<Key, unknown>();
  private isForward = true;
  /** Pixels per millisecond. */
  private speed = 0;
  private movedAt = -Infinity;

  didScroll(distance: number, time: number): void {
    const elapsed = Math.max(8, time - this.movedAt);
    const hasTurned = this.isForward !== distance > 0;
    this.speed = (Math.abs(distance) / elapsed + (hasTurned || elapsed > 200 ? 0 : this.speed)) / 2;
    this.isForward = distance > 0;
    this.movedAt = time;
  }

  didStop(): void {
    this.speed = 0;
  }

  update(scene: Scene, scroller: Scroller, options: DisplayOptions<unknown>): void {
    const { onDisplay, onEndDisplay, onPrefetch, prefetch = true } = options;
    const prefetches = prefetch && onPrefetch !== undefined;
    if (!onDisplay && !onEndDisplay && !prefetches && this.requested.size === 0) return;
    const { data, arrangement } = scene;
    const itemsOf = (indices: number[]): Map<Key, unknown> =>
      new Map(indices.map((index) => [data.keyAt(index), data.itemAt(index)]));
    const shown = itemsOf([...arrangement.framesIn(scroller.view(), MOST_ITEMS).keys()]);
    const wanted = itemsOf(prefetches ? this.ahead(scene, scroller) : []);
    // Slowing down is no reason to cancel what still lies ahead.
    for (const [key, item] of prefetches ? this.requested : []) {
      const frame = scene.frameOf(key);
      if (frame && frame[arrangement.orientation.start] >= scroller.start === this.isForward)
        wanted.set(key, item);
    }
    for (const key of shown.keys()) wanted.delete(key);
    this.report(shown, wanted, options);
  }

  end(options: DisplayOptions<unknown>): void {
    this.report(new Map(), new Map(), options);
  }

  /** The items in the direction of travel, nearest first. */
  private ahead({ arrangement }: Scene, scroller: Scroller): number[] {
    const { extent } = scroller;
    const { start, length } = arrangement.orientation;
    const reach = Math.min(extent * MOST_VIEWPORTS, extent + this.speed * LOOKAHEAD_TIME);
    const rect = this.isForward ? scroller.view(-extent, reach) : scroller.view(reach, -extent);
    return [...arrangement.framesIn(rect, MOST_ITEMS)]
      .sort(([i, a], [j, b]) =>
        this.isForward ? a[start] - b[start] || i - j : b[start] + b[length] - a[start] - a[length] || j - i,
      )
      .map(([index]) => index);
  }

  private report(
    shown: Map<Key, unknown>,
    wanted: Map<Key, unknown>,
    options: DisplayOptions<unknown>,
  ): void {
    const only = (these: Map<Key, unknown>, ...others: Map<Key, unknown>[]): unknown[] =>
      [...these].filter(([key]) => !others.some((other) => other.has(key))).map(([, item]) => item);
    const left = only(this.shown, shown);
    const arrived = only(shown, this.shown);
    const cancelled = only(this.requested, wanted, shown);
    const added = only(wanted, this.requested);
    this.shown = shown;
    this.requested = wanted;
    for (const item of left) options.onEndDisplay?.(item);
    for (const item of arrived) options.onDisplay?.(item);
    if (cancelled.length > 0) options.onCancelPrefetch?.(cancelled);
    if (added.length > 0) options.onPrefetch?.(added);
  }
}
