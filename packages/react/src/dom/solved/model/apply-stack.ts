import type { Length, View } from '@mortise/core';
import type { StackItem } from '@mortise/core/internal';
import type { ElementNode } from '../../tree/element-node.js';
import { OVERFLOW, SIDE_OF } from '../../tree/priorities.js';
import { sameOptions } from '../../tree/view-options.js';
import type { DomLayout } from './dom-layout.js';
import type { DomView } from './dom-view.js';

/** The stacks that scroll along their axis. */
const scrolling = new WeakSet<StackItem>();

const spacings = new WeakMap<View, Length | undefined>();

/** Makes a core view the stack that its element's hook describes or, without `arranged`, no stack at all. */
export function applyStack(
  layout: DomLayout,
  node: ElementNode,
  view: View,
  arranged: readonly DomView[] | undefined,
  padded: boolean,
): void {
  const { stack: style, equations } = (arranged && node.stack) ?? {};
  const scrolls = style !== undefined && node.traits[SIDE_OF[style.axis]].scrolls;
  const stack = style && {
    ...style,
    marginsRelative: style.marginsRelative || padded,
    arranged: arranged?.map(({ core }) => core),
  };
  if (scrolls !== scrolling.has(view)) {
    scrolling[scrolls ? 'add' : 'delete'](view);
    view.stack = undefined;
  }
  // The view gives its spacing back in pixels.
  if (sameOptions(stack, view.stack && { ...view.stack, spacing: spacings.get(view) })) return;
  spacings.set(view, stack?.spacing);
  if (equations)
    layout.core.enableStacks((item, own, kept) =>
      equations(item, own, kept, scrolling.has(item) ? OVERFLOW : undefined),
    );
  view.stack = stack;
  layout.invalidate('views');
}
