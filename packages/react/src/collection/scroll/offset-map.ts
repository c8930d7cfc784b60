/** Within this distance of either end, a pixel of the scroller is a pixel of the content. */
const END_ZONE = 10_000;

/**
 * Chromium lays out no more than 2^25 device pixels, and `scrollTop` loses whole pixels well before
 * that. Longer content gets a scroller of this length.
 */
export function longestScroller(scale: number): number {
  return Math.floor(Math.min(8e6, 16e6 / scale));
}

/** Maps an offset in a range of one length to a range of another. Swapping the ranges inverts it. */
export function mapOffset(offset: number, from: number, to: number): number {
  if (from === to || offset <= END_ZONE) return offset;
  if (offset >= from - END_ZONE) return to - (from - offset);
  return END_ZONE + ((offset - END_ZONE) * (to - 2 * END_ZONE)) / (from - 2 * END_ZONE);
}
