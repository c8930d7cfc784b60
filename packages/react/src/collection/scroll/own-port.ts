import type { Axis } from '@mortise/core';
import { ORIENTATIONS } from '@mortise/core/internal';
import { warnOnce, windowOf } from '../../dom/index.js';
import type { Port } from './port.js';
import { clientLength, isRightToLeft, LONGEST_VIEWPORT, readPadding, viewportOf } from './viewport.js';

/** A collection that is its own scroller. */
export function ownPort(element: HTMLElement, content: HTMLElement): Port {
  const setOverflow = (axis: Axis, value: string): void =>
    element.style.setProperty(`overflow-${ORIENTATIONS[axis].start}`, value);

  return {
    element,
    content,
    box: element,
    target: element,
    isShared: false,
    // Content with no breadth, as in a folded sidebar, does not scroll.
    isRendered: (axis) => (axis === 'vertical' ? content.clientWidth : content.clientHeight) > 0,
    readViewport(axis) {
      const [before, after] = readPadding(windowOf(element).getComputedStyle(element), 'padding', axis);
      const length = clientLength(element, axis) - before - after;
      if (length > LONGEST_VIEWPORT) {
        const side = ORIENTATIONS[axis].length;
        warnOnce(
          element,
          `A collection view is ${length} px in ${side}, and fills only the first ${LONGEST_VIEWPORT}. It is its own scroller: give it a ${side} or a max-${side}, or set scroller="window".`,
        );
      }
      return { ...viewportOf(content, axis, length), before, after };
    },
    readPosition: (axis) =>
      axis === 'vertical' ? element.scrollTop : element.scrollLeft * (isRightToLeft(element) ? -1 : 1),
    writePosition(axis, position) {
      if (axis === 'vertical') element.scrollTop = position;
      else element.scrollLeft = isRightToLeft(element) ? -position : position;
    },
    readRange: (axis) =>
      (axis === 'vertical' ? element.scrollHeight : element.scrollWidth) - clientLength(element, axis),
    readOuterSize: () => `${element.offsetWidth} ${element.offsetHeight}`,
    turn(from, to) {
      this.writePosition(from, 0);
      setOverflow(from, 'hidden');
      setOverflow(to, 'auto');
    },
    holdScrollbar(axis, length) {
      // React has taken the style away if the page has taken over the scrolling.
      if (element.style.overflowY !== '') setOverflow(axis, length === null ? 'auto' : 'scroll');
    },
  };
}
