import { checkLength, show } from '../../errors/checks.js';
import { LayoutError } from '../../errors/layout-error.js';
import { SLACK, type Body, type Columns, type Lengths } from '../bodies/body.js';
import { masonryBody } from '../bodies/masonry.js';
import { rowsBody } from '../bodies/rows.js';
import type { CollectionLayout } from '../collection-layout.js';
import { itemLengths, tabulate, tabulateEach, type PerItem } from './item-lengths.js';
import { checkItemSizes, LIST_OPTIONS, type ListLayoutOptions } from './list-layout.js';
import { checkOptionNames, perSection, type CellLength, type PerSection } from './section-options.js';
import { sectionedLayout } from './sectioned-layout.js';

export interface GridLayoutOptions<Item> extends ListLayoutOptions<Item> {
  /** How many columns there are. Default: as many as `minColumnWidth` allows. */
  readonly columns?: PerSection<number>;
  /** Default: 100 in a grid, 200 in a waterfall. */
  readonly minColumnWidth?: PerSection<number>;
  /** Width over height. It sizes the items when there is no `itemSize`. Default: 1 in a grid. */
  readonly aspectRatio?: PerItem<Item, number>;
  /** The gap between columns. Default: 10. */
  readonly itemSpacing?: PerSection<number>;
}

const GRID_OPTIONS = [...LIST_OPTIONS, 'columns', 'minColumnWidth', 'aspectRatio', 'itemSpacing'];
const MOST_COLUMNS = 1000;

function checkColumns(value: number | undefined, what: string): number | undefined {
  if (value === undefined || (Number.isInteger(value) && value >= 1 && value <= MOST_COLUMNS)) return value;
  throw new LayoutError(
    'invalid-number',
    `${what} must be a whole number from 1 to ${MOST_COLUMNS}, but is ${show(value)}.`,
  );
}

function checkRatio(value: number, index?: number, section?: number): number {
  if (Number.isFinite(value) && value > 0) return value;
  const whose = index === undefined ? '' : ` of item ${index} in section ${section}`;
  throw new LayoutError(
    'invalid-number',
    `aspectRatio${whose} must be a number above 0, but is ${show(value)}.`,
  );
}

function columnLayout<Item>(
  name: string,
  options: GridLayoutOptions<Item>,
  makeBody: (count: number, columns: Columns, lengths: Lengths, spacing: number) => Body,
): CollectionLayout<Item> {
  const { itemSize, aspectRatio, estimatedItemSize } = options;
  checkItemSizes(options);
  if (aspectRatio !== undefined && typeof aspectRatio !== 'function') checkRatio(aspectRatio);
  const countOf = perSection(options.columns, 'columns', checkColumns);
  const narrowest = perSection(options.minColumnWidth ?? 100, 'minColumnWidth', checkLength);
  const itemSpacing = perSection(options.itemSpacing ?? 10, 'itemSpacing', checkLength);
  const lineSpacing = perSection(options.lineSpacing ?? 10, 'lineSpacing', checkLength);

  return sectionedLayout(name, options, ({ items, section, room, orientation, measured }) => {
    const gap = itemSpacing(section);
    const fitting = Math.floor((room + gap + SLACK) / Math.max(1, narrowest(section) + gap));
    const count = countOf(section) ?? Math.min(MOST_COLUMNS, Math.max(1, fitting));
    const breadth = Math.max(0, (room - gap * (count - 1)) / count);
    const atRatio = (ratio: number): number =>
      orientation.length === 'height' ? breadth / ratio : breadth * ratio;

    const given = (): CellLength | Float64Array => {
      const option = itemSize ?? aspectRatio ?? 'auto';
      if (typeof option !== 'function')
        return itemSize === undefined && option !== 'auto' ? atRatio(option) : option;
      return tabulateEach(items, option, section, breadth, (value, index) =>
        itemSize === undefined
          ? atRatio(checkRatio(value as number, index, section))
          : tabulate(value, 'itemSize', index, section),
      );
    };
    const lengths = itemLengths(
      given(),
      estimatedItemSize ?? breadth,
      (i) => measured(i)?.[orientation.length],
    );
    return makeBody(
      items.length,
      { count, breadth, first: 0, pitch: breadth + gap },
      lengths,
      lineSpacing(section),
    );
  });
}

/** Rows of equal columns that fill the viewport. */
export function gridLayout<Item>(options: GridLayoutOptions<Item> = {}): CollectionLayout<Item> {
  checkOptionNames('gridLayout', options, GRID_OPTIONS);
  return columnLayout('grid', { ...options, aspectRatio: options.aspectRatio ?? 1 }, rowsBody);
}

/** Equal columns, where each item goes at the end of the shortest. */
export function waterfallLayout<Item>(options: GridLayoutOptions<Item> = {}): CollectionLayout<Item> {
  checkOptionNames('waterfallLayout', options, GRID_OPTIONS);
  return columnLayout(
    'waterfall',
    { ...options, minColumnWidth: options.minColumnWidth ?? 200 },
    masonryBody,
  );
}
