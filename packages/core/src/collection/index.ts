export { Arrangement, type ArrangementOptions } from './arrangement.js';
export type { FlowAlignment } from './bodies/line-spacing.js';
export type {
  CellFrame,
  CollectionGeometry,
  CollectionLayout,
  LayoutContext,
  Measured,
  Remeasured,
  SectionGeometry,
} from './collection-layout.js';
export { gridLayout, waterfallLayout, type GridLayoutOptions } from './layouts/column-layouts.js';
export { compositionalLayout } from './layouts/compositional-layout.js';
export { flowLayout, type FlowItemSize, type FlowLayoutOptions } from './layouts/flow-layout.js';
export type { ItemPlace } from './layouts/item-lengths.js';
export { listLayout, type ListLayoutOptions } from './layouts/list-layout.js';
export type { CellLength, PerSection, SectionOptions } from './layouts/section-options.js';
