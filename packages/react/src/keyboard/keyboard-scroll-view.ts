import { checkNumber } from '@mortise/core/internal';
import { createElement, useState } from 'react';
import { polymorphic, useBothRefs } from '../layout/polymorphic.js';
import { useClientLayoutEffect } from '../layout/use-commit.js';
import { readAccessoryHeight } from './accessories.js';
import { keepFieldVisible } from './keep-field-visible.js';
import { keyboardFrame } from './state/keyboard-store.js';
import { useAvoidance } from './use-avoidance.js';

export interface KeyboardScrollViewProps {
  /** Room to leave between the focused field and the keyboard, or a bar on it. @default 16 */
  readonly offset?: number;
  /** @default true */
  readonly enabled?: boolean;
}

/** A scroller whose content can all be brought above the keyboard, and which keeps the focused field there. */
export const KeyboardScrollView = /* @__PURE__ */ polymorphic<KeyboardScrollViewProps>(
  function KeyboardScrollView({ as = 'div', offset = 16, enabled = true, style, ...rest }, ref) {
    checkNumber(offset, 'offset');
    const [element, setElement] = useState<Element | null>(null);
    const gap = (): number => (keyboardFrame().isOpen ? readAccessoryHeight() + offset : 0);
    // This listens first, so the room is there by the time the field is scrolled into it.
    useAvoidance(element, { enabled, behavior: 'padding', safeArea: false, duration: 0, gap });
    useClientLayoutEffect(
      () => (element && enabled ? keepFieldVisible(element, offset) : undefined),
      [element, enabled, offset],
    );
    return createElement(as, {
      ...rest,
      style: { boxSizing: 'border-box', overflowY: 'auto', ...style },
      ref: useBothRefs(setElement, ref),
    });
  },
);
