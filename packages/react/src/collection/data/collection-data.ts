import { LayoutError } from '@mortise/core';
import { firstWhere, show } from '@mortise/core/internal';
import { KeyTable, type Key } from './key-table.js';

export interface CollectionSection<Item> {
  /** Default: its number. Give keys if sections come, go or move. */
  readonly key?: Key;
  readonly items: readonly Item[];
}

/** An item's section, and its number within it. */
export interface ItemPath {
  readonly section: number;
  readonly index: number;
}

export type CellKind = 'item' | 'header' | 'footer';

export interface CellName {
  readonly kind: CellKind;
  readonly key: Key;
}

const MOST_ITEMS = 10_000_000;

function checkArray(value: unknown, what: string): void {
  if (!Array.isArray(value))
    throw new LayoutError('invalid-argument', `${what} must be an array, but is ${show(value)}.`);
}

/** Sections of keyed items, numbered straight through. */
export class CollectionData<Item = unknown> {
  readonly sections: readonly CollectionSection<Item>[];
  readonly count: number;
  readonly getKey: (item: Item, index: number) => Key;
  private readonly items: KeyTable;
  private readonly sectionKeys: KeyTable;
  private readonly starts: number[] = [0];

  constructor(
    sections: readonly CollectionSection<Item>[],
    getKey: (item: Item, index: number) => Key,
    knownKeys?: Key[],
  ) {
    checkArray(sections, 'sections');
    if (typeof getKey !== 'function')
      throw new LayoutError('invalid-argument', `getKey must be a function, but is ${show(getKey)}.`);
    for (const [s, section] of sections.entries()) {
      checkArray(section?.items, sections.length === 1 ? 'items' : `items of section ${s}`);
      this.starts.push(this.starts[s] + section.items.length);
    }
    this.sections = sections;
    this.getKey = getKey;
    this.count = this.starts[sections.length];
    if (this.count > MOST_ITEMS)
      throw new LayoutError(
        'limit',
        `A collection holds up to ${MOST_ITEMS} items, but has ${this.count}. Load it in pages.`,
      );
    this.items = new KeyTable(knownKeys ?? this.readKeys(), 'item');
    this.sectionKeys = new KeyTable(
      sections.map(({ key }, s) => key ?? s),
      'section',
    );
  }

  get keys(): readonly Key[] {
    return this.items.keys;
  }

  /** Names a key that is repeated, if one is. */
  get complaint(): string | undefined {
    return this.items.complaint ?? this.sectionKeys.complaint;
  }

  /** An item's number, or the section of a header or footer. -1 if there is no such key. */
  indexOf(key: Key, kind: CellKind = 'item'): number {
    return (kind === 'item' ? this.items : this.sectionKeys).indexOf(key);
  }

  keyAt(index: number, kind: CellKind = 'item'): Key {
    return (kind === 'item' ? this.items : this.sectionKeys).keys[index];
  }

  pathOf(index: number): ItemPath {
    const section = firstWhere(this.sections.length, (s) => this.starts[s + 1] > index);
    return { section, index: index - this.starts[section] };
  }

  startOf(section: number): number {
    return this.starts[section];
  }

  itemAt(index: number): Item {
    const path = this.pathOf(index);
    return this.sections[path.section].items[path.index];
  }

  hasOrderOf(other: CollectionData<Item>): boolean {
    return (
      other === this ||
      (this.sectionKeys.equals(other.sectionKeys) &&
        this.starts.every((start, s) => start === other.starts[s]) &&
        this.items.equals(other.items))
    );
  }

  /** The same with one item taken out and put in at `to`, or as near to it as there is. */
  moved(index: number, to: ItemPath): CollectionData<Item> {
    const from = this.pathOf(index);
    const sections = [...this.sections];
    const edit = (s: number, items: readonly Item[]): void => void (sections[s] = { ...sections[s], items });
    edit(from.section, sections[from.section].items.toSpliced(from.index, 1));
    const section = Math.min(to.section, sections.length - 1);
    const within = Math.min(to.index, sections[section].items.length);
    edit(section, sections[section].items.toSpliced(within, 0, this.itemAt(index)));
    const keys = this.keys.toSpliced(index, 1);
    keys.splice(this.starts[section] - (from.section < section ? 1 : 0) + within, 0, this.keys[index]);
    return new CollectionData(sections, this.getKey, keys);
  }

  private readKeys(): Key[] {
    const { getKey } = this;
    const keys = new Array<Key>(this.count);
    let next = 0;
    for (const { items } of this.sections)
      for (let i = 0; i < items.length; i++, next++) keys[next] = getKey(items[i], next);
    return keys;
  }
}
