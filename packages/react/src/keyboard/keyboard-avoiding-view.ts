import { checkChoice, checkLength, checkNumber } from '@mortise/core/internal';
import { createElement, useState } from 'react';
import { polymorphic, useBothRefs } from '../layout/polymorphic.js';
import type { AvoidingBehavior } from './lift.js';
import { useAvoidance } from './use-avoidance.js';

export interface KeyboardAvoidingViewProps {
  /** Whether the overlap is added to its bottom padding or moves it up. @default 'padding' */
  readonly behavior?: AvoidingBehavior;
  /** Room to leave above the keyboard. @default 0 */
  readonly offset?: number;
  /** Uses the larger of the overlap and the bottom safe area. @default false */
  readonly safeArea?: boolean;
  /** How long it takes to follow the keyboard, in ms. @default 0 */
  readonly duration?: number;
  /** @default true */
  readonly enabled?: boolean;
}

/** An element that pads or shifts itself by as much as the keyboard covers of it. */
export const KeyboardAvoidingView = /* @__PURE__ */ polymorphic<KeyboardAvoidingViewProps>(
  function KeyboardAvoidingView(
    {
      as = 'div',
      behavior = 'padding',
      offset = 0,
      safeArea = false,
      duration = 0,
      enabled = true,
      style,
      ...rest
    },
    ref,
  ) {
    checkChoice(behavior, ['padding', 'shift'], 'behavior');
    checkNumber(offset, 'offset');
    checkLength(duration, 'duration');
    const [element, setElement] = useState<Element | null>(null);
    useAvoidance(element, { enabled, behavior, safeArea, duration, gap: () => offset });
    return createElement(as, {
      ...rest,
      style: behavior === 'padding' ? { boxSizing: 'border-box', ...style } : style,
      ref: useBothRefs(setElement, ref),
    });
  },
);
