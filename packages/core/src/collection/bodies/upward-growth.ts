import { Track } from '../track.js';

/**
 * Lets items above the viewport grow upwards in their columns, so that those below stay as they
 * are. The columns then no longer line up above; that is hidden at `seam`, among unseen items.
 */
export class UpwardGrowth {
  readonly seam: number;
  readonly indices = new Set<number>();
  last = -1;
  /** How far the items below have moved, to make room. */
  room = 0;
  /** The furthest that two columns have been out of step. */
  spread = 0;
  private readonly columns: Track[];

  constructor(count: number, columns: number, seam: number) {
    this.seam = seam;
    this.columns = Array.from({ length: columns }, () => new Track(count, 0));
  }

  set(index: number, column: number, growth: number): void {
    this.indices.add(index);
    this.last = Math.max(this.last, index);
    this.columns[column].set(index, growth);
    const totals = this.columns.map(({ total }) => total);
    this.room = Math.max(...totals);
    this.spread = Math.max(this.spread, this.room - Math.min(...totals));
  }

  offsetOf(index: number, column: number): number {
    const track = this.columns[column];
    return index < this.seam ? 0 : this.room - (track.total - track.startOf(index));
  }
}
