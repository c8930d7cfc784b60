/** `[x, y, width, height]` of an element from the corner of another's padding box, in whole pixels. */
export function rectOf(element: Element, within: Element): number[] {
  const { x, y, width, height } = element.getBoundingClientRect();
  const origin = within.getBoundingClientRect();
  return [x - origin.x - within.clientLeft, y - origin.y - within.clientTop, width, height].map(
    (value) => Math.round(value) + 0,
  );
}
