import type { Frame } from '@mortise/core';
import { checkChoice, checkNumber } from '@mortise/core/internal';
import type { Point } from '../scroll/scroller.js';

/** How a cell differs from its resting state as it starts to enter, or when it has left. */
export interface CellAttributes {
  /** Pixels towards the trailing edge, and downwards. */
  readonly x?: number;
  readonly y?: number;
  readonly opacity?: number;
  readonly scale?: number;
  /** Degrees, clockwise. */
  readonly rotate?: number;
}

/** All that is animated about a cell. */
export interface Pose extends Frame {
  readonly opacity: number;
  readonly scale: number;
  readonly rotate: number;
}

const ATTRIBUTES = ['x', 'y', 'opacity', 'scale', 'rotate'];

export function poseAt({ x, y, width, height }: Frame, attributes: CellAttributes = {}): Pose {
  const { opacity = 1, scale = 1, rotate = 0 } = attributes;
  return { x: x + (attributes.x ?? 0), y: y + (attributes.y ?? 0), width, height, opacity, scale, rotate };
}

export function checkAttributes(attributes: CellAttributes, what: string): CellAttributes {
  for (const [name, value] of Object.entries(attributes)) {
    checkChoice(name, ATTRIBUTES, `An attribute in ${what}`);
    if (value !== undefined) checkNumber(value, `${what}.${name}`);
  }
  return attributes;
}

export function shifted(pose: Pose, by: Point, sign: 1 | -1): Pose {
  return by.x === 0 && by.y === 0 ? pose : { ...pose, x: pose.x + sign * by.x, y: pose.y + sign * by.y };
}

export function mixPoses(from: Pose, to: Pose, progress: number): Pose {
  const mix = (name: keyof Pose): number => from[name] + (to[name] - from[name]) * progress;
  return {
    x: mix('x'),
    y: mix('y'),
    width: Math.max(0, mix('width')),
    height: Math.max(0, mix('height')),
    opacity: mix('opacity'),
    scale: Math.max(0, mix('scale')),
    rotate: mix('rotate'),
  };
}
