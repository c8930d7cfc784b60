'use client';

export {
  compositionalLayout,
  flowLayout,
  gridLayout,
  listLayout,
  waterfallLayout,
  type CellFrame,
  type CollectionGeometry,
  type CollectionLayout,
  type FlowLayoutOptions,
  type GridLayoutOptions,
  type LayoutContext,
  type ListLayoutOptions,
} from '@mortise/core/collection';
export type { BoardMove } from './board/board-move.js';
export { useBoard, type BoardOptions } from './board/use-board.js';
export type { CellAttributes } from './cells/pose.js';
export type { CollectionTransition } from './cells/progress.js';
export { CollectionView, type CollectionViewProps } from './collection-view.js';
export type { CollectionSection, ItemPath } from './data/collection-data.js';
export type { Key } from './data/key-table.js';
export type { CellState, CollectionCell } from './describe-cell.js';
export type { CollectionHandle, LayoutTransition, ScrollOptions } from './handle.js';
export type {
  Board,
  CellAppearance,
  CollectionOptions,
  Move,
  Reorder,
  ReorderAnnouncement,
} from './options.js';
export type { ScrollState } from './scroll/scroll-state.js';
export { shelfLayout, type ShelfLayoutOptions } from './shelves/shelf-layout.js';
export { useCollectionView, type CollectionViewResult } from './use-collection-view.js';
