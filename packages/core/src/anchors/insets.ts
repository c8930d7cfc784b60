import { checkChoice, checkNumber } from '../errors/checks.js';

export interface Insets {
  readonly top: number;
  readonly leading: number;
  readonly bottom: number;
  readonly trailing: number;
}

/** One number for every side, or some sides by name. */
export type InsetsValue = number | Partial<Insets>;

const SIDES = ['top', 'leading', 'bottom', 'trailing'] as const;

export function uniformInsets(inset: number): Insets {
  return Object.freeze({ top: inset, leading: inset, bottom: inset, trailing: inset });
}

/** Sides that `value` leaves out are `fallback`. */
export function checkInsets(value: InsetsValue, fallback: number, what: string): Insets {
  if (typeof value !== 'object' || value === null) return uniformInsets(checkNumber(value, what));
  for (const key of Object.keys(value)) checkChoice(key, SIDES, `A side in ${what}`);
  const side = (name: keyof Insets): number => checkNumber(value[name] ?? fallback, `${what}.${name}`);
  return Object.freeze({
    top: side('top'),
    leading: side('leading'),
    bottom: side('bottom'),
    trailing: side('trailing'),
  });
}

export function sameInsets(a: Insets, b: Insets): boolean {
  return SIDES.every((side) => a[side] === b[side]);
}
