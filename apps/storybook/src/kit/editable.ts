import type { HTMLAttributes } from 'react';

/** Props that let the reader type over an element's text. React never hears of it; the layout does. */
export function editable(label: string): HTMLAttributes<HTMLElement> {
  return {
    className: 'editable',
    contentEditable: true,
    suppressContentEditableWarning: true,
    spellCheck: false,
    role: 'textbox',
    'aria-label': label,
  };
}
