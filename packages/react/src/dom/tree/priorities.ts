import { Priority, type Axis } from '@mortise/core';
import { checkPriority } from '@mortise/core/internal';
import type { Side } from '../page/box-model.js';
import type { Traits } from '../page/traits.js';
import type { ViewOptions } from './view-options.js';

const AXIS_OF: Readonly<Record<Side, Axis>> = { width: 'horizontal', height: 'vertical' };
export const SIDE_OF: Readonly<Record<Axis, Side>> = { horizontal: 'width', vertical: 'height' };

/** A step between priorities that is smaller than any that a user means. It only breaks ties. */
const TIE = 0.001;

/** How many ties harder than its natural size a view keeps its floor. */
export const FLOOR = 3;

/** A stack that scrolls lets its views overflow after their text has wrapped, and before an image narrows. */
export const OVERFLOW = Priority.high + 0.995 * TIE;

/** What a stack's child that has a `flex-grow` hugs at, and one with `flex-shrink: 0` resists at. */
const GROWING = 100;
const RIGID = 999;

/** What decides a view's priorities. */
export interface Prioritised {
  readonly options: ViewOptions;
  readonly traits: Pick<Traits, Side | 'grows' | 'rigid'>;
  readonly stack?: object;
}

function stated(value: ViewOptions['hugging'], side: Side): number | undefined {
  const own = typeof value === 'object' ? value[AXIS_OF[side]] : value;
  return own === undefined ? own : checkPriority(own, 'A priority');
}

/** Moves a priority by some ties, unless it is required. */
export function nudge(priority: number, ties: number): number {
  return priority === Priority.required ? priority : Math.min(priority + ties * TIE, Priority.required - TIE);
}

/** `along` is the side on which a stack arranges it, if one does. */
export function resistanceOf({ options, traits }: Prioritised, side: Side, along: Side | undefined): number {
  return (
    stated(options.compressionResistance, side) ?? (side === along && traits.rigid ? RIGID : Priority.high)
  );
}

/** Among equals, a view with a size of its own grows last. A stack with one holds it against its views. */
export function huggingOf(node: Prioritised, side: Side, along: Side | undefined, sized: boolean): number {
  const own =
    stated(node.options.hugging, side) ?? (side === along && node.traits.grows ? GROWING : undefined);
  if (!sized) return own ?? Priority.low;
  return own === undefined && node.stack ? nudge(Priority.high, 5) : nudge(own ?? Priority.low, 1);
}
