import type { Axis, Size } from '@mortise/core';
import { windowOf } from '../../dom/index.js';

/** A scroller with no height of its own grows to its content, which would mount every cell. */
export const LONGEST_VIEWPORT = 10_000;

export interface Viewport {
  /** The scroller's content box. */
  readonly size: Size;
  /** Its padding at the two ends of the axis. */
  readonly before: number;
  readonly after: number;
  /** The insets at which pinned cells stick. Default: 0. */
  readonly pins?: { readonly header: number; readonly footer: number };
  /** Device pixels per CSS pixel. */
  readonly scale: number;
}

/** A viewport of some length that is as broad as `content`. */
export function viewportOf(content: HTMLElement, axis: Axis, whole: number): Viewport {
  const window = windowOf(content);
  const isVertical = axis === 'vertical';
  // Unlike the scroller's client size, the content's keeps its fraction.
  const breadth = parseFloat(window.getComputedStyle(content)[isVertical ? 'width' : 'height']) || 0;
  const length = Math.max(0, Math.min(whole, LONGEST_VIEWPORT));
  return {
    size: isVertical ? { width: breadth, height: length } : { width: length, height: breadth },
    before: 0,
    after: 0,
    scale: (window.devicePixelRatio || 1) * (content.currentCSSZoom || 1),
  };
}

/** A padding at the two ends of an axis. A percentage is one of `whole`. */
export function readPadding(
  style: CSSStyleDeclaration,
  property: 'padding' | 'scroll-padding',
  axis: Axis,
  whole = 0,
): number[] {
  return (axis === 'vertical' ? ['top', 'bottom'] : ['inline-start', 'inline-end']).map((side) => {
    const value = style.getPropertyValue(`${property}-${side}`);
    return (parseFloat(value) || 0) * (value.endsWith('%') ? whole / 100 : 1);
  });
}

export function clientLength(element: Element, axis: Axis): number {
  return axis === 'vertical' ? element.clientHeight : element.clientWidth;
}

/** How much further an element can scroll. */
export function readRoomAfter(box: Element, axis: Axis): number {
  const end =
    axis === 'vertical' ? box.scrollHeight - box.scrollTop : box.scrollWidth - Math.abs(box.scrollLeft);
  return end - clientLength(box, axis);
}

export function sameViewport(a: Viewport, b: Viewport): boolean {
  return (
    a.size.width === b.size.width &&
    a.size.height === b.size.height &&
    a.before === b.before &&
    a.after === b.after &&
    a.pins?.header === b.pins?.header &&
    a.pins?.footer === b.pins?.footer &&
    a.scale === b.scale
  );
}

export function isRightToLeft(element: Element): boolean {
  return element.ownerDocument.defaultView?.getComputedStyle(element).direction === 'rtl';
}
