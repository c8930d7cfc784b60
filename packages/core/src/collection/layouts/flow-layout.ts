import { checkChoice, checkLength } from '../../errors/checks.js';
import type { Size } from '../../model/frame.js';
import { fullLine, type FlowAlignment } from '../bodies/line-spacing.js';
import { linesBody } from '../bodies/lines.js';
import { rowsBody } from '../bodies/rows.js';
import type { CollectionLayout } from '../collection-layout.js';
import { itemLengths, tabulate, type PerItem } from './item-lengths.js';
import {
  checkCellLength,
  checkOptionNames,
  perSection,
  type CellLength,
  type PerSection,
  type SectionOptions,
} from './section-options.js';
import { sectionedLayout, type BodyInput } from './sectioned-layout.js';

export type FlowItemSize = 'auto' | { readonly width: CellLength; readonly height: CellLength };

export interface FlowLayoutOptions<Item> extends SectionOptions {
  /** Default: 50 by 50. */
  readonly itemSize?: PerItem<Item, FlowItemSize>;
  /** Stands in for an `auto` side until the cell is measured. Default: 50 by 50. */
  readonly estimatedItemSize?: Size;
  /** The least gap between the items of a line. Default: 10. */
  readonly itemSpacing?: PerSection<number>;
  /** Default: 10. */
  readonly lineSpacing?: PerSection<number>;
  /** `justified` shares a line's spare room among its gaps; the others pack it. Default: `justified`. */
  readonly alignment?: PerSection<FlowAlignment>;
}

type Sides = Record<keyof Size, CellLength | Float64Array>;

const OPTIONS = ['itemSize', 'estimatedItemSize', 'itemSpacing', 'lineSpacing', 'alignment'];
const ALIGNMENTS = ['justified', 'leading', 'center', 'trailing'] as const;
const DEFAULT_SIZE = { width: 50, height: 50 };

/** Plain JavaScript may give anything at all, which then has no sides. */
function sideOf(size: FlowItemSize | undefined, side: keyof Size): CellLength | undefined {
  return size === 'auto' ? size : size?.[side];
}

function sidesFrom<Item>(itemSize: PerItem<Item, FlowItemSize>): (input: BodyInput<Item>) => Sides {
  if (typeof itemSize !== 'function') {
    const width = checkCellLength(sideOf(itemSize, 'width'), 'itemSize.width');
    const height = checkCellLength(sideOf(itemSize, 'height'), 'itemSize.height');
    return () => ({ width, height });
  }
  return ({ items, section, room }) => {
    const width = new Float64Array(items.length);
    const height = new Float64Array(items.length);
    for (let index = 0; index < items.length; index++) {
      const size = itemSize(items[index], { section, index, available: room });
      width[index] = tabulate(sideOf(size, 'width'), 'itemSize.width', index, section);
      height[index] = tabulate(sideOf(size, 'height'), 'itemSize.height', index, section);
    }
    return { width, height };
  };
}

/** Fills lines with items and wraps, by the rules of UICollectionViewFlowLayout. */
export function flowLayout<Item>(options: FlowLayoutOptions<Item> = {}): CollectionLayout<Item> {
  checkOptionNames('flowLayout', options, OPTIONS);
  const sidesOf = sidesFrom(options.itemSize ?? DEFAULT_SIZE);
  const estimate = options.estimatedItemSize ?? DEFAULT_SIZE;
  checkLength(estimate.width, 'estimatedItemSize.width');
  checkLength(estimate.height, 'estimatedItemSize.height');
  const itemSpacing = perSection(options.itemSpacing ?? 10, 'itemSpacing', checkLength);
  const lineSpacing = perSection(options.lineSpacing ?? 10, 'lineSpacing', checkLength);
  const alignment = perSection(options.alignment ?? 'justified', 'alignment', (value, what) =>
    checkChoice(value, ALIGNMENTS, what),
  );

  return sectionedLayout('flow', options, (input) => {
    const { items, section, room, orientation, measured } = input;
    const sides = sidesOf(input);
    const [breadths, lengths] = [orientation.breadth, orientation.length].map((side) =>
      itemLengths(sides[side], estimate[side], (index) => measured(index)?.[side]),
    );
    const rules = {
      room,
      itemSpacing: itemSpacing(section),
      lineSpacing: lineSpacing(section),
      alignment: alignment(section),
    };
    const allEqual = typeof sides.width === 'number' && typeof sides.height === 'number';
    return allEqual && rules.alignment === 'justified'
      ? rowsBody(items.length, fullLine(rules, breadths.of(0)), lengths, rules.lineSpacing)
      : linesBody(items.length, breadths, lengths, rules);
  });
}
