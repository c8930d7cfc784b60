import { LayoutError } from '@mortise/core';
import { firstWhere, show } from '@mortise/core/internal';

export type Key = string | number;

function hash(key: Key): number {
  if (typeof key === 'number' && (key | 0) === key) return Math.imul(key ^ (key >>> 15), 0x9e3779b1);
  const text = typeof key === 'string' ? key : String(key);
  let sum = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) sum = Math.imul(sum ^ text.charCodeAt(i), 0x01000193);
  return Math.imul(sum ^ (sum >>> 15), 0x9e3779b1);
}

function ascends(keys: readonly Key[]): boolean {
  let last = -Infinity;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i];
    if (typeof key !== 'number' || !(key > last)) return false;
    last = key;
  }
  return true;
}

/**
 * Finds a key's number, and tells duplicates apart. Filling a Map would take most of the time of
 * mounting a long list; an open-addressed table of integers takes a fraction of that. Numbers
 * that ascend, as a database's do, need none.
 */
export class KeyTable {
  readonly keys: readonly Key[];
  /** Names the first key that is repeated. */
  readonly complaint: string | undefined;
  private readonly shift: number;
  /** A key's number plus one, or 0 where there is none. */
  private readonly slots: Int32Array;

  /** Takes over `keys`. A repeat gets a stand-in, which is the same for as long as the repeats keep their order. */
  constructor(keys: Key[], noun: 'item' | 'section') {
    this.keys = keys;
    this.shift = Math.clz32(Math.ceil(keys.length * 1.3) | 1);
    this.slots = new Int32Array(ascends(keys) ? 0 : 2 ** (32 - this.shift));
    if (this.slots.length === 0) return;
    const repeats = new Map<number, number>();
    for (let index = 0; index < keys.length; index++) {
      const key = keys[index];
      if (typeof key !== 'string' && (typeof key !== 'number' || Number.isNaN(key))) {
        throw new LayoutError(
          'invalid-argument',
          `The key of ${noun} ${index} must be a string or a number, but is ${show(key)}.`,
        );
      }
      let slot = this.slotOf(key);
      while (this.slots[slot] !== 0) {
        const first = this.slots[slot] - 1;
        const count = (repeats.get(first) ?? 1) + 1;
        repeats.set(first, count);
        this.complaint ??= `Duplicate key ${show(key)}: ${noun}s ${first} and ${index} both have it. Give each ${noun} a key of its own.`;
        keys[index] = `${keys[index]} (duplicate ${count})`;
        slot = this.slotOf(keys[index]);
      }
      this.slots[slot] = index + 1;
    }
  }

  /** -1 if there is no such key. */
  indexOf(key: Key): number {
    const { keys, slots } = this;
    if (slots.length > 0) return slots[this.slotOf(key)] - 1;
    const index = firstWhere(keys.length, (i) => keys[i] >= key);
    return index < keys.length && keys[index] === key ? index : -1;
  }

  equals({ keys }: KeyTable): boolean {
    return keys.length === this.keys.length && keys.every((key, i) => key === this.keys[i]);
  }

  private slotOf(key: Key): number {
    const { slots, keys } = this;
    let slot = hash(key) >>> this.shift;
    while (slots[slot] !== 0 && keys[slots[slot] - 1] !== key) slot = (slot + 1) & (slots.length - 1);
    return slot;
  }
}
