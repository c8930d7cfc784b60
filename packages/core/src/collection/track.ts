/**
 * Lengths laid end to end. It is a Fenwick tree of their differences from a usual length, so
 * changing one or finding one takes log n steps, and a track of equal lengths takes no memory.
 */
export class Track {
  readonly count: number;
  private readonly usual: number;
  private tree: Float64Array | null = null;

  constructor(count: number, usual: number) {
    this.count = count;
    this.usual = usual;
  }

  /** Takes over `lengths`, and builds the tree in it. */
  static of(lengths: Float64Array): Track {
    const track = new Track(lengths.length, 0);
    for (let i = 0; i < lengths.length; i++) {
      const parent = i | (i + 1);
      if (parent < lengths.length) lengths[parent] += lengths[i];
    }
    track.tree = lengths;
    return track;
  }

  get total(): number {
    return this.startOf(this.count);
  }

  startOf(index: number): number {
    const { tree } = this;
    let sum = index * this.usual;
    if (tree !== null) for (let i = index; i > 0; i &= i - 1) sum += tree[i - 1];
    return sum;
  }

  set(index: number, length: number): void {
    const change = length - (this.startOf(index + 1) - this.startOf(index));
    if (Math.abs(change) < 1e-6) return;
    const tree = (this.tree ??= new Float64Array(this.count));
    for (let i = index; i < this.count; i |= i + 1) tree[i] += change;
  }

  /** The first length that ends at or after `offset`, or `count` if none does. */
  indexAt(offset: number): number {
    let index = 0;
    let sum = 0;
    for (let step = 1 << (31 - Math.clz32(this.count | 1)); step > 0; step >>= 1) {
      if (index + step > this.count) continue;
      const next = sum + step * this.usual + (this.tree?.[index + step - 1] ?? 0);
      if (next >= offset) continue;
      index += step;
      sum = next;
    }
    return index;
  }
}
