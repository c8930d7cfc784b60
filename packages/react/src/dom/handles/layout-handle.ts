import { safeArea } from '../guides/safe-area.js';
import type { AttachedGuide } from './handle.js';
import { ViewHandle } from './view-handle.js';

/** The root of a layout: the content box of its container. */
export class LayoutHandle extends ViewHandle {
  /** The root, inset by `env(safe-area-inset-*)`. */
  get safeArea(): AttachedGuide {
    return this.attachedGuide('safeArea', safeArea);
  }
}
