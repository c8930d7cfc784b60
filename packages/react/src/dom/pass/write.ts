import type { Frame } from '@mortise/core';
import type { Host } from '../host.js';
import { px } from '../owned-style.js';
import type { Placement } from '../placement.js';

/** Sets one element's frame, given from the root. Edges are rounded, so neighbours always meet. */
export function writeFrame(placement: Placement, frame: Frame): void {
  const { host, parent, node, box, wrapperOffset } = placement;
  const left = host.round(frame.x);
  const top = host.round(frame.y);
  // `left` and `top` count from the parent's padding box.
  const { padding } = host.container.box;
  const originX = parent?.shown
    ? host.round(parent.shown.x) + parent.box.border.left + parent.scrollbarLeft
    : -padding.left;
  const originY = parent?.shown ? host.round(parent.shown.y) + parent.box.border.top : -padding.top;
  node.style.set('position', 'absolute');
  node.style.set('left', px(left - originX - wrapperOffset.x));
  node.style.set('top', px(top - originY - wrapperOffset.y));
  node.style.set('width', px(Math.max(0, host.round(frame.x + frame.width) - left - box.beyondCss.width)));
  node.style.set('height', px(Math.max(0, host.round(frame.y + frame.height) - top - box.beyondCss.height)));
  placement.shown = frame;
  placement.placed = true;
}

const concealed = new WeakSet<Placement>();

/** Whether the last pass wrote it as hidden. Its options may have changed since. */
export function isConcealed(placement: Placement): boolean {
  return concealed.has(placement);
}

function writeVisibility(placement: Placement): void {
  const { element, style, options } = placement.node;
  const hidden = Boolean(options.hidden);
  style.toggle('visibility', hidden ? 'hidden' : null);
  if (hidden) concealed.add(placement);
  else concealed.delete(placement);
  if (hidden === placement.inert || (hidden && element.hasAttribute('inert'))) return;
  element.toggleAttribute('inert', hidden);
  placement.inert = hidden;
}

/** Writes the solved frames. Only values that differ reach the DOM. */
export function writeFrames(host: Host): void {
  for (const placement of host.placements) {
    const { x, y, width, height } = placement.binding.view.frame;
    const origin = placement.parent?.shown;
    writeFrame(placement, { x: x + (origin?.x ?? 0), y: y + (origin?.y ?? 0), width, height });
    writeVisibility(placement);
  }
  for (const guide of host.liveGuides) guide.write?.();
  host.started = true;
}
