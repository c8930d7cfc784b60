// What @mortise/react needs from the core. This entry is not public and may change in any release.
export { Anchor, anchorOf, type Constant } from './anchors/anchor.js';
export { ALONG, AXES, axisOf } from './anchors/attribute.js';
export { ConstraintDescription } from './anchors/description.js';
export { checkInsets, uniformInsets } from './anchors/insets.js';
export { LayoutItem } from './anchors/item.js';
export { findAmbiguities } from './diagnosis/ambiguities.js';
export { explainView } from './diagnosis/explain.js';
export { checkChoice, checkLength, checkNumber, show } from './errors/checks.js';
export { didYouMean } from './errors/nearest-name.js';
export { describeVisualFormat, type FormatScope } from './format/describe.js';
export * from './format/internal.js';
export * from './document/internal.js';
export { locateBaseline } from './model/baselines.js';
export { EMPTY_FRAME, sameFrame } from './model/frame.js';
export { HostLayout } from './model/host-layout.js';
export { mergeSettings, VIEW_DEFAULTS } from './model/view-options.js';
export { work } from './solver/work.js';
export { checkStackStyle, type CheckedStackStyle } from './stack/stack-options.js';
