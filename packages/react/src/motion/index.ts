'use client';

export { AnimatedAutoLayout, AnimatedStackView, type AnimatedProps } from './animated-layouts.js';
export type { SequenceOptions, SequenceStep } from './sequence.js';
export type { LayoutAnimation } from './timing/layout-animation.js';
export type { LayoutTransition } from './timing/transition.js';
export { useLayoutAnimation } from './use-layout-animation.js';
export { useLayoutScrub, type LayoutScrub, type ScrubOptions } from './use-layout-scrub.js';
export { useLayoutSequence } from './use-layout-sequence.js';
export { withLayoutAnimation, withoutLayoutAnimation } from './with-layout-animation.js';
