import { Priority, type Axis } from '@mortise/core';
import { checkPriority } from '@mortise/core/internal';
import type { ViewOptions } from '../dom/tree/view-options.js';

function isAbove(value: ViewOptions['hugging'], axis: Axis, usual: number): boolean | undefined {
  const own = typeof value === 'object' ? value[axis] : value;
  const priority = own === undefined ? usual : checkPriority(own, 'A priority');
  return priority === usual ? undefined : priority > usual;
}

/** What a view says of itself, for a stack that cannot see into the component that renders it. */
export function hintsOf({ spacer, hidden, hugging, compressionResistance }: ViewOptions): string {
  let hints = hidden ? ' hidden' : spacer ? ' spacer' : '';
  if (hugging === undefined && compressionResistance === undefined) return hints;
  for (const axis of ['horizontal', 'vertical'] as const) {
    const hugs = isAbove(hugging, axis, Priority.low);
    const resists = isAbove(compressionResistance, axis, Priority.high);
    if (hugs !== undefined) hints += ` ${hugs ? 'hugs' : 'grows'}-${axis}`;
    if (resists !== undefined) hints += ` ${resists ? 'resists' : 'yields'}-${axis}`;
  }
  return hints;
}
