import { expect } from 'storybook/test';

/** `[x, y, width, height]` of an element from the corner of another's padding box, in whole pixels. */
export function rectOf(element: Element, within: Element): number[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  const origin = within.getBoundingClientRect();
  return [x - origin.x - within.clientLeft, y - origin.y - within.clientTop, width, height].map(
    (value) => Math.round(value) + 0,
  );
}

/** Matches a length to within a pixel, as edges are rounded to device pixels. */
export function near(length: number): unknown {
  // The second argument counts digits: the tolerance is half of 10 to the minus that.
  return expect.closeTo(length, -Math.log10(2.02));
}

/** An element's rectangle in the window. */
export function boxOf(element: Element): DOMRect {
  return element.getBoundingClientRect();
}
