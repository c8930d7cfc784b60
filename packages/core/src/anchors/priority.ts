import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';

/** The named priorities. Any number in (0, 1000] will do. */
export const Priority = { required: 1000, high: 750, low: 250, fitting: 50 } as const;

export type PriorityName = keyof typeof Priority;
export type PriorityValue = number | PriorityName;

export function isPriorityName(value: unknown): value is PriorityName {
  return typeof value === 'string' && Object.hasOwn(Priority, value);
}

export function checkPriority(value: unknown, what: string): number {
  if (typeof value === 'number' && value > 0 && value <= Priority.required) return value;
  if (isPriorityName(value)) return Priority[value];
  throw new LayoutError(
    'invalid-priority',
    `${what} must be above 0 and at most 1000, or one of ${Object.keys(Priority).join(', ')}, but is ${show(value)}.`,
  );
}
