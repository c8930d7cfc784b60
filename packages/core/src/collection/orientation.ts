import type { Axis } from '../anchors/attribute.js';
import type { Frame } from '../model/frame.js';

/** The names of things along the scrolling axis and across it, so that each rule is written once. */
export interface Orientation {
  readonly start: 'x' | 'y';
  readonly length: 'width' | 'height';
  readonly cross: 'x' | 'y';
  readonly breadth: 'width' | 'height';
  frame(start: number, length: number, cross: number, breadth: number): Frame;
}

export const ORIENTATIONS: Readonly<Record<Axis, Orientation>> = {
  vertical: {
    start: 'y',
    length: 'height',
    cross: 'x',
    breadth: 'width',
    frame: (y, height, x, width) => ({ x, y, width, height }),
  },
  horizontal: {
    start: 'x',
    length: 'width',
    cross: 'y',
    breadth: 'height',
    frame: (x, width, y, height) => ({ x, y, width, height }),
  },
};
