import { checkNumber, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { checkSides, type Sides } from './insets.js';

/** A number of pixels, or a string such as `'12px'` or `'1.5rem'`. A rem is the root font size. */
export type Length = number | `${number}px` | `${number}rem`;

/** One length for every side, or some sides by name. */
export type LengthInsetsValue = Length | Partial<Sides<Length>>;

/** Their product is the largest number of pixels, so no font size can put a length out of range. */
export const MOST_REM = 1e8;
export const LARGEST_FONT_SIZE = 1e4;

/** A length in its one spelling, so that `===` compares lengths: pixels and zero are plain numbers. */
export function checkLengthValue(value: unknown, what: string): Length {
  if (typeof value !== 'string') return checkNumber(value, what);
  const [, digits, unit] = /^([+-]?[\d.]+(?:e[+-]?\d+)?) ?([a-z%]*)$/.exec(value.toLowerCase()) ?? [];
  if (unit === 'px') return checkNumber(+digits, what);
  if (unit === 'rem' && Math.abs(+digits) <= MOST_REM) return +digits ? `${+digits}rem` : 0;
  throw new LayoutError(
    'invalid-number',
    `${what} must be a finite number, or a length in px or rem (up to 1e8rem), but is ${show(value)}.${unit && unit !== 'rem' ? ` The unit "${unit}" is unknown.` : ''}`,
  );
}

/** Sides that `value` leaves out are `fallback`. */
export function checkLengthInsets(value: LengthInsetsValue, fallback: Length, what: string): Sides<Length> {
  return checkSides(value, fallback, what, checkLengthValue);
}

export function toPixels(length: Length, rootFontSize: number): number {
  return typeof length === 'number' ? length : parseFloat(length) * (length.endsWith('x') ? 1 : rootFontSize);
}
