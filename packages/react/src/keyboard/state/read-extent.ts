/** An element's top and bottom in client coordinates, and the client pixels in one of its own. */
export function readExtent(element: Element): { top: number; bottom: number; scale: number } {
  const { top, bottom, height } = element.getBoundingClientRect();
  const own = (element as HTMLElement).offsetHeight;
  // `offsetHeight` is rounded, so a smaller difference is no transform.
  return { top, bottom, scale: own > 0 && height > 0 && Math.abs(height - own) >= 1 ? height / own : 1 };
}
