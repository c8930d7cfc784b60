import { windowOf } from '../../dom/index.js';
import type { Scroller } from '../scroll/scroller.js';
import { isRightToLeft } from '../scroll/viewport.js';
import type { Carrier, Styles } from './mounted-cell.js';
import type { Stage } from './stage.js';

/** What a browser's own rule for popovers would change. */
const KEPT = ['color', 'backgroundColor', 'borderStyle', 'borderWidth', 'padding', 'overflow'] as const;
const FLOATING: Styles = { position: 'fixed', margin: '0', bottom: 'auto', pointerEvents: 'none' };

/** Moves an element to the top layer, and returns the styles that keep it looking as it did. */
function raise(element: HTMLElement): Styles {
  const computed = windowOf(element).getComputedStyle(element);
  const styles = { ...FLOATING, ...Object.fromEntries(KEPT.map((name) => [name, computed[name]])) };
  if (typeof element.showPopover === 'function') {
    element.popover = 'manual';
    element.showPopover();
  }
  return styles;
}

/**
 * Draws a cell over the whole page from when a pointer lifts it until it has landed. It is a popover
 * meanwhile, so nothing clips or covers it, and it keeps its place in the DOM and all that it inherits.
 */
export function floatDraggedCell(stage: Stage, scroller: Scroller): Carrier {
  const floating = new WeakMap<HTMLElement, Styles>();

  return ({ element, isRaised, key }, outer, at) => {
    const { content, orientation, viewport } = scroller;
    if (element === null || content === null) return;
    const isHeld = isRaised && stage.lift?.key === key && stage.lift.at !== undefined;
    // The attribute may bring styles of the user's, which are to be kept too.
    if (isHeld && !floating.has(element) && element.isConnected && element.hasAttribute('data-dragging'))
      floating.set(element, raise(element));
    const styles = floating.get(element);
    if (styles === undefined) return;
    if (!isRaised) {
      floating.delete(element);
      element.removeAttribute('popover');
      for (const name in styles) outer[name] = '';
      return void Object.assign(outer, { position: 'absolute', insetInlineEnd: '' });
    }
    const rect = content.getBoundingClientRect();
    const scale = rect[orientation.breadth] / viewport.size[orientation.breadth] || 1;
    const zoom = element.currentCSSZoom || 1;
    const isMirrored = isRightToLeft(content);
    const left = `${(isMirrored ? rect.right - (at.x + at.width) * scale : rect.left + at.x * scale) / zoom}px`;
    Object.assign(outer, styles, {
      top: `${(rect.top + at.y * scale) / zoom}px`,
      insetInlineStart: isMirrored ? 'auto' : left,
      insetInlineEnd: isMirrored ? left : 'auto',
    });
  };
}
