import type { LayoutItem } from '@mortise/core';
import type { Binding } from '../binding.js';

/** A guide that follows something in the page, from the first constraint that mentions it on. */
export interface LiveGuide {
  readonly item: LayoutItem;
  /**
   * Reads the page and updates the guide. It runs before a solve and again after the frames are
   * written, and must not write to the DOM. Ask for a run with `binding.host.invalidate('guide')`.
   */
  read?(): void;
  /**
   * Told when a fitted layout is about to be solved for its natural height, and when that is over.
   * A guide that depends on the container's height must not add to it, or each would grow the other.
   */
  setFitting?(fitting: boolean): void;
  /** Runs after the frames are written, and must not read from the DOM. */
  write?(): void;
  dispose?(): void;
}

export type GuideKind = (binding: Binding) => LiveGuide;
