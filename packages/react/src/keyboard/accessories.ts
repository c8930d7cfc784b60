/** The mounted bars that ride on the keyboard. To a scroller they are part of it. */
export const accessories = new Set<Element>();

export function readAccessoryHeight(): number {
  return Math.max(0, ...Array.from(accessories, (bar) => (bar as HTMLElement).offsetHeight));
}
