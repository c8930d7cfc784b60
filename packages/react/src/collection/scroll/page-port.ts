import type { Axis } from '@mortise/core';
import { ORIENTATIONS } from '@mortise/core/internal';
import { warnOnce, windowOf } from '../../dom/index.js';
import type { Port } from './port.js';
import { clientLength, isRightToLeft, readPadding, viewportOf } from './viewport.js';

/** A move of a quarter of a cell's length, into view or out of it, is reported. */
const THRESHOLDS = [0, 0.25, 0.5, 0.75, 1];

/** The window scrolls in the place of the root, and of a body that hands it its `overflow`. */
function standsForWindow(ancestor: HTMLElement): boolean {
  const { documentElement, body } = ancestor.ownerDocument;
  return (
    ancestor === documentElement ||
    (ancestor === body && windowOf(body).getComputedStyle(documentElement).overflow === 'visible')
  );
}

/** A collection that an ancestor scrolls, along with whatever else is in it. Its `scroll-padding` is out of view. */
export function pagePort(element: HTMLElement, content: HTMLElement, ancestor: HTMLElement): Port {
  const window = windowOf(element);
  const { documentElement, scrollingElement } = element.ownerDocument;
  const isWindow = standsForWindow(ancestor);
  const box = isWindow ? (scrollingElement ?? documentElement) : ancestor;
  /** As last read: the ancestor's `scroll-padding` at the start, and its pixels in one of the content's. */
  let covered = 0;
  let zoom = 1;
  let lastAxis: Axis | undefined;
  let observer: IntersectionObserver | undefined;

  function checkScroller({ target }: Event): void {
    const other = target as Element;
    if (other === box || !box.contains(other) || !other.contains(element)) return;
    if ((lastAxis === 'vertical' ? other.scrollTop : other.scrollLeft) === 0) return;
    warnOnce(
      element,
      `A <${other.localName}> scrolls a collection view, but is not its scroller. Pass that element as scroller, or give it overflow: clip.`,
    );
  }

  const port: Port = {
    element,
    content,
    box,
    target: isWindow ? window : box,
    isShared: true,
    isRendered: () => element.getClientRects().length > 0,
    readViewport(axis) {
      lastAxis = axis;
      const style = window.getComputedStyle(isWindow ? documentElement : box);
      const whole = clientLength(box, axis);
      const [start, end] = readPadding(style, 'scroll-padding', axis, whole);
      // A sticky element keeps inside the padding of an element that scrolls.
      const [before, after] = isWindow ? [0, 0] : readPadding(style, 'padding', axis);
      zoom = (content.currentCSSZoom || 1) / ((!isWindow && box.currentCSSZoom) || 1);
      covered = start / zoom;
      const pins = { header: (start - before) / zoom, footer: (end - after) / zoom };
      return { ...viewportOf(content, axis, (whole - start - end) / zoom), pins };
    },
    readPosition(axis) {
      const rect = content.getBoundingClientRect();
      if (rect.width === 0 && rect.height === 0) return 0;
      const drawn = rect[ORIENTATIONS[axis].length];
      const laidOut = lengthOf(content, axis);
      const scale = laidOut > 0 && Math.abs(drawn - laidOut) > 1 ? drawn / laidOut : 1;
      const outer = isWindow ? { top: 0, left: 0 } : box.getBoundingClientRect();
      const isVertical = axis === 'vertical';
      const border = isWindow ? 0 : (isVertical ? box.clientTop : box.clientLeft) / zoom;
      if (isVertical || !isRightToLeft(content))
        return (isVertical ? outer.top - rect.top : outer.left - rect.left) / scale + border + covered;
      return (rect.right - outer.left) / scale - border - box.clientWidth / zoom + covered;
    },
    writePosition(axis, position) {
      const distance = (position - port.readPosition(axis)) * zoom;
      if (Math.abs(distance) * window.devicePixelRatio < 0.5) return;
      const by =
        axis === 'vertical' ? { top: distance } : { left: isRightToLeft(content) ? -distance : distance };
      box.scrollBy({ ...by, behavior: 'instant' });
    },
    readRange: (axis) => lengthOf(content, axis) - port.readViewport(axis).size[ORIENTATIONS[axis].length],
    readOuterSize: () =>
      isWindow
        ? `${window.innerWidth} ${window.innerHeight}`
        : `${ancestor.offsetWidth} ${ancestor.offsetHeight}`,
    turn: () => undefined,
    holdScrollbar: (axis, length) =>
      content.style.setProperty(`min-${ORIENTATIONS[axis].length}`, length === null ? '' : `${length}px`),
    listen(onMove, onResize, signal) {
      box.addEventListener('scroll', checkScroller, { capture: true, signal });
      window.addEventListener('resize', onResize, { signal });
      // What stands before the collection may move it with no event at all.
      if (typeof window.IntersectionObserver === 'function')
        observer = new window.IntersectionObserver(onMove, { threshold: THRESHOLDS });
      signal.addEventListener('abort', () => observer?.disconnect());
    },
    rest(cells) {
      observer?.disconnect();
      for (const target of [content, ...cells]) if (target !== null) observer?.observe(target);
    },
  };
  return port;
}

function lengthOf(element: HTMLElement, axis: Axis): number {
  return axis === 'vertical' ? element.offsetHeight : element.offsetWidth;
}
