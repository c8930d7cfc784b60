import { checkChoice, checkNumber } from '../errors/checks.js';

export interface Sides<Value> {
  readonly top: Value;
  readonly leading: Value;
  readonly bottom: Value;
  readonly trailing: Value;
}

/** In pixels. */
export type Insets = Sides<number>;

/** One number of pixels for every side, or some sides by name. `LengthInsetsValue` takes rem too. */
export type InsetsValue = number | Partial<Insets>;

const SIDES = ['top', 'leading', 'bottom', 'trailing'] as const;

export function mapSides<Value>(side: (name: keyof Insets) => Value): Sides<Value> {
  return Object.freeze({
    top: side('top'),
    leading: side('leading'),
    bottom: side('bottom'),
    trailing: side('trailing'),
  });
}

export function uniformInsets<Value = number>(inset: Value): Sides<Value> {
  return mapSides(() => inset);
}

/** Sides that `value` leaves out are `fallback`. */
export function checkSides<Value>(
  value: number | string | Partial<Sides<unknown>>,
  fallback: Value,
  what: string,
  check: (side: unknown, what: string) => Value,
): Sides<Value> {
  if (typeof value !== 'object' || value === null) return uniformInsets(check(value, what));
  for (const key of Object.keys(value)) checkChoice(key, SIDES, `A side in ${what}`);
  return mapSides((name) => check(value[name] ?? fallback, `${what}.${name}`));
}

export function checkInsets(value: InsetsValue, fallback: number, what: string): Insets {
  return checkSides(value, fallback, what, checkNumber);
}

export function sameInsets(a: Insets, b: Insets): boolean {
  return SIDES.every((side) => a[side] === b[side]);
}
