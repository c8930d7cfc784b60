export type {
  Anchor,
  AnchorTerm,
  HorizontalAnchor,
  LiveValue,
  SizeAnchor,
  VerticalAnchor,
} from './anchors/anchor.js';
export type { Attribute, Axis } from './anchors/attribute.js';
export type { ConstraintDescription, ConstraintOptions, Relation } from './anchors/description.js';
export type { Insets } from './anchors/insets.js';
export type { LayoutItem } from './anchors/item.js';
export type { Length, LengthInsetsValue as InsetsValue } from './anchors/length.js';
export { Priority, type PriorityValue } from './anchors/priority.js';
export type { Ambiguity } from './diagnosis/ambiguities.js';
export type { Explanation } from './diagnosis/explain.js';
export { LayoutError, type LayoutErrorCode } from './errors/layout-error.js';
export type { VisualFormatOptions } from './format/describe.js';
export { parseVisualFormat } from './format/parse.js';
export type { VisualFormat } from './format/syntax.js';
export { VisualFormatError } from './format/visual-format-error.js';
export type { GuideOptions } from './model/base-layout.js';
export type { Guide } from './model/box.js';
export type { Conflict } from './model/conflict.js';
export type { ConstraintFilter } from './layout/constraint-filter.js';
export type { Constraint } from './model/constraint.js';
export type { Direction, Frame, Size } from './model/frame.js';
export type { InsetGuide } from './model/inset-guide.js';
export { Layout, type LayoutOptions } from './layout/layout.js';
export type { ViewSettings } from './model/view-options.js';
export type { StackOptions, View, ViewOptions } from './model/view.js';
export type { StackAlignment, StackDistribution, StackStyle } from './stack/stack-options.js';
