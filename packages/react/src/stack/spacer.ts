import { createElement, type ReactNode } from 'react';
import { useView } from '../layout/use-view.js';

const OPTIONS = { spacer: true };

/** Empty room in a stack. Spacers take the spare room before any other view, and share it equally. */
export function Spacer(): ReactNode {
  const view = useView('spacer', OPTIONS);
  return createElement('span', { ref: view.ref, 'aria-hidden': true, style: { pointerEvents: 'none' } });
}
