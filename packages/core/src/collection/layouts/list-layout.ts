import { checkLength } from '../../errors/checks.js';
import { rowsBody } from '../bodies/rows.js';
import type { CollectionLayout } from '../collection-layout.js';
import { itemLengths, tabulate, tabulateEach, type PerItem } from './item-lengths.js';
import {
  checkCellLength,
  checkOptionNames,
  perSection,
  type CellLength,
  type PerSection,
  type SectionOptions,
} from './section-options.js';
import { sectionedLayout } from './sectioned-layout.js';

export interface ListLayoutOptions<Item> extends SectionOptions {
  /** An item's length along the axis. Default: `auto`; in a grid, the column's width. */
  readonly itemSize?: PerItem<Item, CellLength>;
  /** Stands in for `auto` until the cell is measured. Default: 50 in a list, else the column's width. */
  readonly estimatedItemSize?: number;
  /** The gap along the axis. Default: 0 in a list, else 10. */
  readonly lineSpacing?: PerSection<number>;
}

export const LIST_OPTIONS = ['itemSize', 'estimatedItemSize', 'lineSpacing'];

export function checkItemSizes<Item>({ itemSize, estimatedItemSize }: ListLayoutOptions<Item>): void {
  if (itemSize !== undefined && typeof itemSize !== 'function') checkCellLength(itemSize, 'itemSize');
  if (estimatedItemSize !== undefined) checkLength(estimatedItemSize, 'estimatedItemSize');
}

/** One item after another, each as wide as the viewport. */
export function listLayout<Item>(options: ListLayoutOptions<Item> = {}): CollectionLayout<Item> {
  checkOptionNames('listLayout', options, LIST_OPTIONS);
  checkItemSizes(options);
  const { itemSize = 'auto', estimatedItemSize = 50 } = options;
  const lineSpacing = perSection(options.lineSpacing ?? 0, 'lineSpacing', checkLength);

  return sectionedLayout('list', options, ({ items, section, room, orientation, measured }) => {
    const given =
      typeof itemSize === 'function'
        ? tabulateEach(items, itemSize, section, room, (size, i) => tabulate(size, 'itemSize', i, section))
        : itemSize;
    const lengths = itemLengths(given, estimatedItemSize, (i) => measured(i)?.[orientation.length]);
    return rowsBody(
      items.length,
      { count: 1, breadth: room, first: 0, pitch: room },
      lengths,
      lineSpacing(section),
    );
  });
}
