import { createElement, type ReactNode } from 'react';
import { CELL } from '../dom/tree/served.js';
import { useView } from '../layout/use-view.js';
import { withRole } from '../server/children.js';

const OPTIONS = { spacer: true };

/** Empty room in a stack. Spacers take the spare room before any other view, and share it equally. */
export const Spacer = /* @__PURE__ */ withRole('spacer', function Spacer(): ReactNode {
  const { ref } = useView('spacer', OPTIONS);
  return createElement('span', {
    ref,
    [CELL]: 'spacer',
    'aria-hidden': true,
    style: { pointerEvents: 'none' },
  });
});
