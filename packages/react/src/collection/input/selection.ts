import type { Key } from '../data/key-table.js';
import type { Engine } from '../engine.js';

/** Turns clicks and keys into a new set of selected keys. React holds the set. */
export class Selection {
  keys: ReadonlySet<Key> = new Set();
  onChange: (keys: Set<Key>) => void = () => undefined;
  private readonly engine: Engine;
  /** Where a range starts, and where it last ended. */
  private range: readonly [Key, Key] | null = null;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  get isOn(): boolean {
    return (this.engine.options.selectionMode ?? 'none') !== 'none';
  }

  get isMultiple(): boolean {
    return this.engine.options.selectionMode === 'multiple';
  }

  choose(key: Key): void {
    const keys = new Set(this.isMultiple ? this.keys : []);
    if (!keys.delete(key)) keys.add(key);
    this.range = [key, key];
    this.set(keys);
  }

  /** Moves the end of the range to `key`. With no range yet, it starts at `from`. */
  extend(key: Key, from: Key): void {
    const { data } = this.engine;
    const [start, end] = this.range?.every((edge) => data.indexOf(edge) >= 0) ? this.range : [from, from];
    const span = (other: Key): readonly Key[] => {
      const [a, b] = [data.indexOf(start), data.indexOf(other)];
      return data.keys.slice(Math.min(a, b), Math.max(a, b) + 1);
    };
    const keys = new Set(this.keys);
    for (const old of span(end)) keys.delete(old);
    for (const added of span(key)) keys.add(added);
    this.range = [start, key];
    this.set(keys);
  }

  endRange(): void {
    this.range = null;
  }

  set(keys: Set<Key>): void {
    if (keys.size !== this.keys.size || [...keys].some((key) => !this.keys.has(key))) this.onChange(keys);
  }
}
