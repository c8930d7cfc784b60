import { LayoutError } from '@mortise/core';
import { checkLength, checkNumber, show } from '@mortise/core/internal';
import type { Transition } from 'framer-motion';

/** How a change is timed, or `false` for at once. */
export type LayoutTransition = Transition | false;

export const DEFAULT_TRANSITION: Transition = { type: 'spring', visualDuration: 0.3, bounce: 0 };

export function checkRepeat(repeat: unknown, what: string): void {
  if (repeat !== undefined && repeat !== Infinity) checkLength(repeat, what);
}

/** Throws for what would never end or never start. */
export function checkTransition(transition: LayoutTransition | undefined, what = 'A transition'): void {
  if (transition === undefined || transition === false) return;
  if (typeof transition !== 'object' || transition === null || Array.isArray(transition)) {
    throw new LayoutError(
      'invalid-argument',
      `${what} must be an object, such as { duration: 0.4 }, or false, but is ${show(transition)}.`,
    );
  }
  if (transition.duration !== undefined) checkLength(transition.duration, `${what}'s duration`);
  if (transition.delay !== undefined) checkNumber(transition.delay, `${what}'s delay`);
  checkRepeat(transition.repeat, `${what}'s repeat`);
}
