import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import type { EdgeOptions } from '../options.js';
import type { Scroller } from './scroller.js';

/** Tells the user when an end of the content is near, and whether the reader is at its end. */
export class EdgeTracker {
  /** The item at each end that is near, as last reported. */
  private first: Key | undefined;
  private last: Key | undefined;
  private isAtEnd: boolean | undefined;

  update({ data }: Scene, scroller: Scroller, isAtEnd: boolean, options: EdgeOptions): void {
    const before = { first: this.first, last: this.last, isAtEnd: this.isAtEnd };
    const { onNearStart, onNearEnd, onAtEndChange } = options;
    // A callback that is withheld while a page loads is told when it comes back.
    const isNear = (distance: number): boolean => Math.abs(distance) < scroller.extent;
    this.first = onNearStart && isNear(scroller.start) ? data.keyAt(0) : undefined;
    this.last = onNearEnd && isNear(scroller.remaining) ? data.keyAt(data.count - 1) : undefined;
    this.isAtEnd = onAtEndChange && isAtEnd;
    if (this.isAtEnd !== before.isAtEnd) onAtEndChange?.(isAtEnd);
    if (this.first !== undefined && this.first !== before.first) onNearStart?.();
    if (this.last !== undefined && this.last !== before.last) onNearEnd?.();
  }
}
