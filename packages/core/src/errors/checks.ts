import { LayoutError } from './layout-error.js';
import { didYouMean } from './nearest-name.js';

/** Past this, doubles no longer hold a layout's sums to a fraction of a pixel. */
export const LARGEST_NUMBER = 1e12;

/** A value as an error message shows it. */
export function show(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'function') return 'a function';
  if (typeof value !== 'object' || value === null) return String(value);
  return Array.isArray(value) ? 'an array' : 'an object';
}

export function checkNumber(value: unknown, what: string): number {
  if (typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER) return value;
  const expected = Number.isFinite(value) ? 'between -1e12 and 1e12' : 'a finite number';
  throw new LayoutError('invalid-number', `${what} must be ${expected}, but is ${show(value)}.`);
}

export function checkLength(value: unknown, what: string): number {
  const length = checkNumber(value, what);
  if (length >= 0) return length;
  throw new LayoutError('invalid-number', `${what} must not be negative, but is ${length}.`);
}

export function checkChoice<Choice extends string>(
  value: unknown,
  choices: readonly Choice[],
  what: string,
): Choice {
  const choice = choices.find((candidate) => candidate === value);
  if (choice !== undefined) return choice;
  const hint = typeof value === 'string' ? didYouMean(value, choices) : '';
  throw new LayoutError(
    'invalid-argument',
    `${what} must be one of ${choices.join(', ')}, but is ${show(value)}.${hint}`,
  );
}
