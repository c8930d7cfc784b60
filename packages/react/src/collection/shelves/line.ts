import type { CellLength } from '@mortise/core/collection';
import { firstWhere } from '@mortise/core/internal';

export interface ShelfItemSize {
  readonly width: number;
  readonly height: CellLength;
}

/** A shelf's items, numbered from 0 and laid end to end, and how far they are scrolled through the `room` between its insets. */
export class Line {
  offset = 0;
  /** The greatest offset. */
  readonly range: number;
  readonly count: number;
  private readonly sizes: ShelfItemSize | readonly ShelfItemSize[];
  private readonly starts: number[] = [0];
  private readonly room: number;
  private readonly spacing: number;
  private readonly measured = new Map<number, number>();
  private readonly highestGiven: number = -1;

  constructor(count: number, sizes: ShelfItemSize | readonly ShelfItemSize[], room: number, spacing: number) {
    this.count = count;
    this.sizes = sizes;
    this.room = room;
    this.spacing = spacing;
    for (const [index, { width, height }] of ('width' in sizes ? [sizes] : sizes).entries()) {
      this.starts.push(this.starts[index] + width + spacing);
      if (height !== 'auto') this.highestGiven = Math.max(this.highestGiven, height);
    }
    this.range = Math.max(0, this.startOf(count) - spacing - room);
  }

  /** That of the highest item whose height is known, if any is. */
  get height(): number | undefined {
    let highest = this.highestGiven;
    for (const height of this.measured.values()) highest = Math.max(highest, height);
    return this.count === 0 ? 0 : highest < 0 ? undefined : highest;
  }

  sizeOf(index: number): ShelfItemSize {
    return 'width' in this.sizes ? this.sizes : this.sizes[index];
  }

  startOf(index: number): number {
    return 'width' in this.sizes ? index * this.starts[1] : this.starts[index];
  }

  /** The first item that ends after `offset`, or `count` if none does. */
  indexAt(offset: number): number {
    return firstWhere(this.count, (index) => this.startOf(index + 1) - this.spacing > offset);
  }

  /** The offsets that put an item at the leading inset and at the trailing one. */
  limitsFor(index: number): { readonly start: number; readonly end: number } {
    return { start: this.startOf(index), end: this.startOf(index + 1) - this.spacing - this.room };
  }

  record(index: number, height: number): void {
    if (this.sizeOf(index).height === 'auto') this.measured.set(index, height);
  }
}
