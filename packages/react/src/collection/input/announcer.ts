import type { ReorderAnnouncement } from '../options.js';

const UNSEEN =
  'position:fixed;top:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:nowrap';

export function inEnglish({
  type,
  label,
  position,
  count,
  section,
  sectionCount,
  collection,
}: ReorderAnnouncement): string {
  const inSection = sectionCount > 1 ? ` in section ${section} of ${sectionCount}` : '';
  const place = `position ${position} of ${count}${inSection}${collection ? ` in ${collection}` : ''}`;
  return {
    lift: `Picked up ${label}, ${place}. Move it with the arrow keys, drop it with Space or Enter, or cancel with Escape.`,
    move: `${label} moved to ${place}.`,
    drop: `Dropped ${label} at ${place}.`,
    cancel: `Cancelled. ${label} is back at ${place}.`,
    refuse: `${label} cannot be moved.`,
  }[type];
}

/** A live region. A grid may hold only rows, and a modal dialog silences what is outside it. */
export function createLiveRegion(near: HTMLElement): HTMLElement {
  const region = near.ownerDocument.createElement('div');
  region.setAttribute('aria-live', 'assertive');
  region.setAttribute('aria-atomic', 'true');
  region.style.cssText = UNSEEN;
  (near.closest('dialog, [aria-modal="true"]') ?? near.ownerDocument.body).append(region);
  return region;
}
