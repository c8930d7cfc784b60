import { createElement, useCallback, useRef, type ElementType } from 'react';
import { AutoLayout, type AutoLayoutProps } from '../layout/auto-layout.js';
import { polymorphic, useBothRefs, type Polymorphic } from '../layout/polymorphic.js';
import { StackView, type StackViewProps } from '../stack/stack-view.js';
import type { LayoutTransition } from './timing/transition.js';
import { useLayoutAnimation } from './use-layout-animation.js';

export interface AnimatedProps {
  /** How its changes are timed. @default the `<MotionConfig>`'s, or a quick spring */
  readonly transition?: LayoutTransition;
}

function animated<Props>(component: Polymorphic<Props>): Polymorphic<Props & AnimatedProps> {
  return polymorphic<AnimatedProps>(function Animated({ transition, ...props }, ref) {
    const element = useRef<Element | null>(null);
    const keep = useCallback((node: Element | null) => void (element.current = node), []);
    useLayoutAnimation(element, transition);
    return createElement(component as ElementType, { ...props, ref: useBothRefs(keep, ref) });
  }) as Polymorphic<Props & AnimatedProps>;
}

/** An `<AutoLayout>` whose changes animate. */
export const AnimatedAutoLayout = /* @__PURE__ */ animated<AutoLayoutProps>(AutoLayout);

/** A `<StackView>` whose changes animate. */
export const AnimatedStackView = /* @__PURE__ */ animated<StackViewProps>(StackView);
