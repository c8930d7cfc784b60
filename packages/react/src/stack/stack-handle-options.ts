import { LayoutError, type StackStyle } from '@mortise/core';
import { checkInsets, checkStackStyle, show, stackConstraints } from '@mortise/core/internal';
import { ViewHandle } from '../dom/handles/view-handle.js';
import {
  optionsOf,
  type HandleOptions,
  type LayoutOptions,
  type ViewOptions,
} from '../dom/tree/view-options.js';
import type { Falsy } from '../layout/use-constraint.js';
import { checkLayoutOptions, checkViewOptions } from '../layout/check-options.js';

/** `fit` and the conflict callbacks apply when the stack is a layout of its own. */
export type StackSettings = StackStyle & ViewOptions & Omit<LayoutOptions, 'margins'>;

/** Checks a stack's settings and sorts them by what they are for. */
export function stackHandleOptions(
  name: string,
  settings: StackSettings,
  arranged?: readonly (ViewHandle | Falsy)[],
): HandleOptions {
  const { fit, onConflict, onConflictEnd } = settings;
  const view = optionsOf(settings);
  const layout = {
    fit,
    onConflict,
    onConflictEnd,
    margins:
      typeof view.margins === 'object'
        ? { top: 8, leading: 8, bottom: 8, trailing: 8, ...view.margins }
        : (view.margins ?? 8),
  };
  checkViewOptions(name, view);
  checkLayoutOptions(layout);
  const handles = arranged?.flatMap((handle) => {
    if (!handle || handle instanceof ViewHandle) return handle || [];
    throw new LayoutError(
      'invalid-stack',
      `"${name}" can only arrange what useView and useStackView return, but got ${show(handle)}.`,
    );
  });
  const stack = checkStackStyle(name, settings);
  const insets = stack.marginsRelative ? checkInsets(layout.margins, 8, 'margins') : undefined;
  return { view, layout, stack, insets, equations: stackConstraints, arranged: handles };
}
