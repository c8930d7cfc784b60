import { LayoutError } from '@mortise/core';
import { show } from '@mortise/core/internal';
import { encloses } from '../../dom/index.js';

/** The window, or an ancestor or a ref to one. `null` stands for an ancestor that is yet to come. */
export type ScrollParent = 'window' | HTMLElement | { readonly current: HTMLElement | null } | null;

/** The element that scrolls a collection's `element`, which is that itself by default. `null` if it is yet to come. */
export function findScrollParent(option: ScrollParent | undefined, element: HTMLElement): HTMLElement | null {
  if (option === undefined) return element;
  if (option === 'window') return element.ownerDocument.documentElement;
  const parent =
    typeof option === 'object' && option !== null && 'current' in option ? option.current : option;
  if (parent === null || (parent !== element && parent?.nodeType === 1 && encloses(parent, element)))
    return parent;
  const given = parent?.nodeType === 1 ? `a <${parent.localName}> that is not one` : show(parent);
  throw new LayoutError(
    'invalid-argument',
    `scroller must be "window", an ancestor of the collection view or a ref to one, but is ${given}.`,
  );
}
