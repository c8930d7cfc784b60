'use client';

export { LayoutError, Priority, VisualFormatError } from '@mortise/core';
export type {
  Conflict,
  ConstraintDescription,
  Frame,
  Length,
  Size,
  StackAlignment,
  StackDistribution,
} from '@mortise/core';
export type { GuideHandle } from './dom/solved/constraints/guide-handle.js';
export type { LayoutHandle } from './dom/handles/layout-handle.js';
export type { ViewHandle } from './dom/handles/view-handle.js';
export type { LayoutOptions, ViewOptions } from './dom/tree/view-options.js';
export { AutoLayout, type AutoLayoutConstraints, type AutoLayoutProps } from './layout/auto-layout.js';
export { useBreakpoint } from './layout/use-breakpoint.js';
export { useConstraint, type Constraints } from './layout/use-constraint.js';
export { useFrame } from './layout/use-frame.js';
export { useGuide } from './layout/use-guide.js';
export { useLayout } from './layout/use-layout.js';
export { useView } from './layout/use-view.js';
export { useVisualFormat } from './layout/use-visual-format.js';
export { View, type ViewProps } from './layout/view.js';
export { Spacer } from './stack/spacer.js';
export { StackView, type StackViewProps } from './stack/stack-view.js';
export { useStackView, type StackViewOptions } from './stack/use-stack-view.js';
export {
  KeyboardAccessory,
  KeyboardAvoidingView,
  KeyboardScrollView,
  setKeyboardSource,
  useKeyboardEvents,
  useKeyboardInset,
  useKeyboardOverlay,
  useKeyboardVariables,
  type KeyboardAccessoryProps,
  type KeyboardAvoidingViewProps,
  type KeyboardCallbacks,
  type KeyboardChange,
  type KeyboardFrame,
  type KeyboardReadings,
  type KeyboardScrollViewProps,
  type KeyboardSource,
  type KeyboardState,
} from './keyboard/index.js';
