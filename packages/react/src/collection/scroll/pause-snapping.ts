import { windowOf } from '../../dom/index.js';

/** Turns a scroller's `scroll-snap-type` off, if it has one. Returns what turns it back on. */
export function pauseSnapping(box: Element): (() => void) | undefined {
  const { style } = box as HTMLElement;
  if ((windowOf(box).getComputedStyle(box).scrollSnapType || 'none') === 'none') return undefined;
  const own = style.scrollSnapType;
  style.scrollSnapType = 'none';
  return () => void (style.scrollSnapType = own);
}
