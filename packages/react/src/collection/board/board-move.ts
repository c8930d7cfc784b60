import type { CollectionSection, ItemPath } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';

/** One end of a move on a board, with that view's data as it is afterwards. */
export interface BoardPlace<Item, Section = CollectionSection<Item>> extends ItemPath {
  /** The view's `boardKey`. */
  readonly collection: Key;
  readonly items: Item[];
  readonly sections: Section[];
}

export interface BoardMove<Item, Section = CollectionSection<Item>> {
  readonly item: Item;
  readonly key: Key;
  readonly from: BoardPlace<Item, Section>;
  readonly to: BoardPlace<Item, Section>;
}
