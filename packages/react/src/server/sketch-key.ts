import type { AxisTraits } from '../dom/page/traits.js';
import { NO_OPTIONS } from '../dom/tree/view-options.js';
import { UNSTYLED } from './own-style.js';
import type { Sketch } from './sketch.js';
import { addData, type Key } from './structures.js';

function flagsOf({ relative, clips, scrolls }: AxisTraits): number {
  return +relative + 2 * +clips + 4 * +scrolls;
}

/** Adds all that a sketch says, but for its text and a stack's views. */
export function addSketch(key: Key, { options, traits, kind, isOpaque, stack }: Sketch): void {
  key.push(kind, +isOpaque + 2 * +(options === NO_OPTIONS) + 4 * +(traits === UNSTYLED), stack?.views.length);
  if (options !== NO_OPTIONS) addData(key, options);
  if (traits !== UNSTYLED) {
    const { width, height, grows, rigid, isOutOfFlow, size } = traits;
    const flags = flagsOf(width) + 8 * flagsOf(height) + 64 * (+grows + 2 * +rigid + 4 * +isOutOfFlow);
    key.push(flags, width.own, height.own, size.width, size.height);
  }
  if (stack === undefined) return;
  const { axis, alignment, distribution, spacing, marginsRelative, baselineRelative } = stack.style;
  key.push(axis, alignment, distribution, spacing, +marginsRelative + 2 * +baselineRelative);
}
