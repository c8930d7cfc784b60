import type { Size } from '@mortise/core';
import type { Scene } from './scene.js';

/** A scene that an engine has built. */
export interface Built {
  /** Solves at a size and writes each view's `x`, `y`, `width` and `height` from the container. */
  solve(size: Size, frames: Float64Array): void;
  dispose?(): void;
}

export interface Engine {
  readonly name: string;
  /** The milliseconds that it may take to build one scene. */
  readonly cap?: number;
  /**
   * Does what is not the engine's own work, and returns what is timed. That returns `null` if
   * `outOfTime` said so. There is no builder for a scene that the engine cannot express.
   */
  prepare(scene: Scene): ((outOfTime: () => boolean) => Built | null) | null;
}
