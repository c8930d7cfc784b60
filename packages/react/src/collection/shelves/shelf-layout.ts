import {
  listLayout,
  type CollectionLayout,
  type ItemPlace,
  type PerSection,
  type SectionOptions,
} from '@mortise/core/collection';
import { checkChoice, checkLength } from '@mortise/core/internal';
import { shelving } from '../cells/shelving.js';
import type { Engine } from '../engine.js';
import { Line, type ShelfItemSize } from './line.js';
import { shelfGeometry } from './shelf-geometry.js';
import { Shelves } from './shelves.js';

export interface ShelfLayoutOptions<Item> extends Omit<SectionOptions, 'axis'> {
  /** Default: 150 wide, and as high as the content. */
  readonly itemSize?: ShelfItemSize | ((item: Item, place: ItemPlace) => ShelfItemSize);
  /** Stands in for an `auto` height until a cell of the shelf is measured. Default: 150. */
  readonly estimatedItemSize?: number;
  /** Default: 10. */
  readonly itemSpacing?: PerSection<number>;
}

const OPTIONS = [
  'itemSize',
  'estimatedItemSize',
  'itemSpacing',
  'inset',
  'headerSize',
  'footerSize',
  'pinHeaders',
  'pinFooters',
];

function checkSize(size: ShelfItemSize, whose: string): ShelfItemSize {
  checkLength(size?.width, `itemSize.width of ${whose}`);
  if (size.height !== 'auto') checkLength(size.height, `itemSize.height of ${whose}`);
  return size;
}

/** Lays each section out as one line that scrolls sideways, in a vertical collection. */
export function shelfLayout<Item>(options: ShelfLayoutOptions<Item> = {}): CollectionLayout<Item> {
  for (const name of Object.keys(options)) checkChoice(name, OPTIONS, 'An option of shelfLayout');
  const {
    itemSize = { width: 150, height: 'auto' },
    estimatedItemSize = 150,
    itemSpacing = 10,
    ...rest
  } = options;
  if (typeof itemSize !== 'function') checkSize(itemSize, 'a shelf');
  if (typeof itemSpacing !== 'function') checkLength(itemSpacing, 'itemSpacing');
  const list = listLayout({ ...rest, estimatedItemSize });
  shelving.start ??= (engine) => new Shelves(engine as Engine);

  return {
    axis: 'vertical',
    inputs: { name: 'shelf', ...options },
    prepare: (context) =>
      shelfGeometry(context, list, (s, available) => {
        const { items } = context.sections[s];
        const section = (context.firstSection ?? 0) + s;
        const sizes =
          typeof itemSize === 'function'
            ? items.map((item, index) =>
                checkSize(
                  itemSize(item, { section, index, available }),
                  `item ${index} in section ${section}`,
                ),
              )
            : itemSize;
        const spacing = typeof itemSpacing === 'function' ? itemSpacing(section) : itemSpacing;
        return new Line(
          items.length,
          sizes,
          available,
          checkLength(spacing, `itemSpacing of section ${section}`),
        );
      }),
  };
}
