import type { Axis } from '../../anchors/attribute.js';
import type { InsetsValue } from '../../anchors/insets.js';
import { checkChoice, checkLength } from '../../errors/checks.js';

/** One value for every section, or a function of the section's number. */
export type PerSection<Value> = Value | ((section: number) => Value);

/** A number of pixels, or `auto` for the size of the content. */
export type CellLength = number | 'auto';

/** The options that all the built-in layouts take. */
export interface SectionOptions {
  /** The way it scrolls. Default: `vertical`. */
  readonly axis?: Axis;
  /** The space round a section's items. Default: 0. */
  readonly inset?: PerSection<InsetsValue>;
  /** A header's length along the axis; 0 leaves it out. Default: `auto`, if headers are rendered. */
  readonly headerSize?: PerSection<CellLength>;
  readonly footerSize?: PerSection<CellLength>;
  /** Keeps a header in view until its section's end pushes it away. Default: false. */
  readonly pinHeaders?: PerSection<boolean>;
  readonly pinFooters?: PerSection<boolean>;
}

const SECTION_OPTIONS = ['axis', 'inset', 'headerSize', 'footerSize', 'pinHeaders', 'pinFooters'];

export function checkOptionNames(layout: string, options: object, own: readonly string[]): void {
  for (const name of Object.keys(options))
    checkChoice(name, [...own, ...SECTION_OPTIONS], `An option of ${layout}`);
}

export function checkCellLength(value: unknown, what: string): CellLength {
  return value === 'auto' ? value : checkLength(value, what);
}

/** Checks a constant at once, and a function's results as they come. */
export function perSection<Value, Checked>(
  option: PerSection<Value>,
  what: string,
  check: (value: Value, what: string) => Checked,
): (section: number) => Checked {
  if (typeof option === 'function')
    return (section) =>
      check((option as (section: number) => Value)(section), `${what} of section ${section}`);
  const checked = check(option, what);
  return () => checked;
}
