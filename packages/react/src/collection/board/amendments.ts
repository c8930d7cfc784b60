import { CollectionData, type ItemPath } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';

/** A change that holds through new data from the user, and leaves alone any that it does not fit. */
export type Amendment = (data: CollectionData) => CollectionData;

function spliced(
  data: CollectionData,
  { section, index }: ItemPath,
  added: readonly [Key, unknown][],
): CollectionData {
  const removed = added.length === 0 ? 1 : 0;
  const own = data.sections[section];
  const items = own.items.toSpliced(index, removed, ...added.map(([, item]) => item));
  const keys = data.keys.toSpliced(data.startOf(section) + index, removed, ...added.map(([key]) => key));
  return new CollectionData(data.sections.with(section, { ...own, items }), data.getKey, keys);
}

export function withoutItem(key: Key): Amendment {
  return (data) => (data.indexOf(key) < 0 ? data : spliced(data, data.pathOf(data.indexOf(key)), []));
}

/** Puts an item at `path`, or as near to it as there is. */
export function withItem(key: Key, item: unknown, path: ItemPath): Amendment {
  return (data) => {
    const section = Math.min(path.section, data.sections.length - 1);
    if (section < 0 || data.indexOf(key) >= 0) return data;
    return spliced(data, { section, index: Math.min(path.index, data.sections[section].items.length) }, [
      [key, item],
    ]);
  };
}
