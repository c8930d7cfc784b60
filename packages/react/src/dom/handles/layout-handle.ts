import type { AttachedGuide } from './handle.js';
import { ViewHandle } from './view-handle.js';

/** The root of a layout: the content box of its container. */
export class LayoutHandle extends ViewHandle {
  /** The root, inset by `env(safe-area-inset-*)`. */
  get safeArea(): AttachedGuide {
    return this.attachedGuide('safeArea');
  }

  /** The part of the root under the on-screen keyboard. With no keyboard, it is the bottom safe area. */
  get keyboard(): AttachedGuide {
    return this.attachedGuide('keyboard');
  }

  /** The safe area, less what the keyboard covers and what the browser has slid off the top to make room for it. */
  get visibleArea(): AttachedGuide {
    return this.attachedGuide('visibleArea');
  }
}
