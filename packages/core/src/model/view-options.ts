import type { Axis } from '../anchors/attribute.js';
import { uniformInsets, type Sides } from '../anchors/insets.js';
import {
  checkLengthInsets,
  checkLengthValue,
  type Length,
  type LengthInsetsValue,
} from '../anchors/length.js';
import { checkPriority, Priority, type PriorityValue } from '../anchors/priority.js';
import { checkChoice, checkLength, checkNumber, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import type { Size } from './frame.js';

export type AxisPriorities = Readonly<Record<Axis, number>>;

/** One priority for both axes, or one per axis. */
export type AxisPrioritiesValue = PriorityValue | Readonly<Partial<Record<Axis, PriorityValue>>>;

/** What a view can be told about itself. A key that is given as `undefined` takes its default. */
export interface ViewSettings {
  /** The size of its content. A side that is left out has none. */
  readonly intrinsicSize?: Partial<Size>;
  /** How hard it resists growing past its intrinsic size. @default 250 */
  readonly hugging?: AxisPrioritiesValue;
  /** How hard it resists shrinking below its intrinsic size. @default 750 */
  readonly compressionResistance?: AxisPrioritiesValue;
  /** The insets of its `margins` guide. @default 8, and 20 for the root */
  readonly margins?: LengthInsetsValue;
  /** From its top, at its intrinsic height. @default lastBaseline, or else its top edge */
  readonly firstBaseline?: number;
  /** From its top, at its intrinsic height. @default firstBaseline, or else its bottom edge */
  readonly lastBaseline?: number;
  /** In a stack, a hidden view takes no room. Elsewhere it keeps its frame. @default false */
  readonly hidden?: boolean;
  /** In a stack, the gap after it, in place of the stack's spacing. */
  readonly spacingAfter?: Length;
  /** In a stack, spacers share the spare room equally. @default false */
  readonly spacer?: boolean;
  /** Its paint order among its siblings, as a `Z:` format sets it. It has no effect on frames. */
  readonly zIndex?: number;
}

/** Checked settings, with the defaults filled in. Lengths are in pixels, unless `Value` says otherwise. */
export interface Settings<Value = number> {
  readonly intrinsicSize: Partial<Size>;
  readonly hugging: AxisPriorities;
  readonly compressionResistance: AxisPriorities;
  readonly margins: Sides<Value>;
  readonly firstBaseline: number | undefined;
  readonly lastBaseline: number | undefined;
  readonly hidden: boolean;
  readonly spacingAfter: Value | undefined;
  readonly spacer: boolean;
  readonly zIndex: number | undefined;
}

export const VIEW_DEFAULTS: Settings = {
  intrinsicSize: Object.freeze({}),
  hugging: Object.freeze({ horizontal: Priority.low, vertical: Priority.low }),
  compressionResistance: Object.freeze({ horizontal: Priority.high, vertical: Priority.high }),
  margins: uniformInsets(8),
  firstBaseline: undefined,
  lastBaseline: undefined,
  hidden: false,
  spacingAfter: undefined,
  spacer: false,
  zIndex: undefined,
};

export const ROOT_DEFAULTS: Settings = { ...VIEW_DEFAULTS, margins: uniformInsets(20) };

function checkPriorities(value: AxisPrioritiesValue, defaults: AxisPriorities, what: string): AxisPriorities {
  if (typeof value !== 'object' || value === null) {
    const priority = checkPriority(value, what);
    return { horizontal: priority, vertical: priority };
  }
  for (const key in value) checkChoice(key, ['horizontal', 'vertical'], `An axis in ${what}`);
  return {
    horizontal: checkPriority(value.horizontal ?? defaults.horizontal, `${what}.horizontal`),
    vertical: checkPriority(value.vertical ?? defaults.vertical, `${what}.vertical`),
  };
}

/** Copies a size that may leave out either side. */
export function checkSize(value: Partial<Size>, what: string): Partial<Size> {
  if (typeof value !== 'object' || value === null) {
    throw new LayoutError('invalid-argument', `${what} must be { width, height }, but is ${show(value)}.`);
  }
  const size: { width?: number; height?: number } = {};
  if (value.width !== undefined) size.width = checkLength(value.width, `${what}.width`);
  if (value.height !== undefined) size.height = checkLength(value.height, `${what}.height`);
  return size;
}

const PRIORITY_KEYS = ['hugging', 'compressionResistance'] as const;
const NUMBER_KEYS = ['firstBaseline', 'lastBaseline', 'zIndex'] as const;

/** `current` with `changes` applied. Throws before anything is changed. */
export function mergeSettings(
  name: string,
  current: Settings<Length>,
  changes: ViewSettings,
  defaults: Settings,
): Settings<Length> {
  const merged: { -readonly [Key in keyof Settings]: Settings<Length>[Key] } = { ...current };
  if ('intrinsicSize' in changes) {
    merged.intrinsicSize =
      changes.intrinsicSize === undefined
        ? defaults.intrinsicSize
        : checkSize(changes.intrinsicSize, `${name}.intrinsicSize`);
  }
  for (const key of PRIORITY_KEYS) {
    if (!(key in changes)) continue;
    const value = changes[key];
    merged[key] =
      value === undefined ? defaults[key] : checkPriorities(value, defaults[key], `${name}.${key}`);
  }
  if ('margins' in changes) {
    merged.margins =
      changes.margins === undefined
        ? defaults.margins
        : checkLengthInsets(changes.margins, defaults.margins.top, `${name}.margins`);
  }
  for (const key of NUMBER_KEYS) {
    if (key in changes)
      merged[key] = changes[key] === undefined ? undefined : checkNumber(changes[key], `${name}.${key}`);
  }
  if ('spacingAfter' in changes) {
    merged.spacingAfter =
      changes.spacingAfter === undefined
        ? undefined
        : checkLengthValue(changes.spacingAfter, `${name}.spacingAfter`);
  }
  if ('hidden' in changes) merged.hidden = Boolean(changes.hidden);
  if ('spacer' in changes) merged.spacer = Boolean(changes.spacer);
  return merged;
}
