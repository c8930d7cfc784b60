import type { Frame } from '@mortise/core';
import type { CellName } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import type { ScrollAlignment } from '../scroll/anchors.js';
import type { ScrollState } from '../scroll/scroll-state.js';

/** All that a view knows of shelves. */
export interface Shelving {
  /** Scrolls the shelves of a new scene to where they were. */
  carryOver(before: Scene | null, after: Scene): void;
  /** The items in `area` of the shelves, once it is made wider by `overscan` at each side. */
  overscanned(scene: Scene, area: Frame, overscan: number): CellName[];
  /** Puts each mounted cell on its shelf. */
  assign(scene: Scene): void;
  /** Places the shelves round their cells' poses. */
  paint(): void;
  /** Every cell is mounted. */
  rest(): void;
  /** Scrolls an item's shelf to it, if it is on one. */
  slideTo(key: Key, align: ScrollAlignment, isSmooth: boolean): void;
  /** Where the shelves are scrolled to. */
  save(): Pick<ScrollState, 'shelves'>;
  /** Takes them back there. What does not apply is ignored. */
  restore(places: unknown, scene: Scene): void;
}

/** `shelfLayout` sets `start`, which takes a view's engine. So an app that has no shelves loads none of their code. */
export const shelving: { start?: (engine: object) => Shelving } = {};
