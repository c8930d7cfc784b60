import { LARGEST_NUMBER } from '../../errors/checks.js';
import type { Lengths } from '../bodies/body.js';
import { checkCellLength, type CellLength } from './section-options.js';

/** What a function that sizes an item is told besides the item. */
export interface ItemPlace {
  readonly section: number;
  /** Its number within the section. */
  readonly index: number;
  /** The room across the axis: a column's width, or in a flow the width inside the insets. */
  readonly available: number;
}

export type PerItem<Item, Value> = Value | ((item: Item, place: ItemPlace) => Value);

/** Marks `auto` in a table of lengths. */
const AUTO = -1;

/** A length as a table holds it. `name` is the option that it came from. */
export function tabulate(value: unknown, name: string, index: number, section: number): number {
  if (typeof value === 'number' && value >= 0 && value <= LARGEST_NUMBER) return value;
  if (value !== 'auto') checkCellLength(value, `${name} of item ${index} in section ${section}`);
  return AUTO;
}

/** What a function says of each of a section's items, as `convert` takes it. */
export function tabulateEach<Item, Value>(
  items: readonly Item[],
  option: (item: Item, place: ItemPlace) => Value,
  section: number,
  available: number,
  convert: (value: Value, index: number) => number,
): Float64Array {
  const table = new Float64Array(items.length);
  for (let index = 0; index < items.length; index++)
    table[index] = convert(option(items[index], { section, index, available }), index);
  return table;
}

export function itemLengths(
  given: CellLength | Float64Array,
  estimate: number,
  measured: (index: number) => number | undefined,
): Lengths {
  const fits = (index: number): boolean =>
    typeof given === 'object' ? given[index] === AUTO : given === 'auto';
  return {
    usual: typeof given === 'object' ? undefined : given === 'auto' ? estimate : given,
    of(index) {
      const length = typeof given === 'object' ? given[index] : given;
      return length === 'auto' || length === AUTO ? (measured(index) ?? estimate) : length;
    },
    fits,
    isGuess: (index) => fits(index) && measured(index) === undefined,
  };
}
