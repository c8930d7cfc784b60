import { eventually } from './eventually.js';

/** Holds an element at a width, whatever the window's, until the checks pass. Then it puts it back. */
export async function atWidth(element: HTMLElement, width: number, check: () => unknown): Promise<void> {
  const { minWidth, maxWidth } = element.style;
  element.style.minWidth = element.style.maxWidth = `${width}px`;
  try {
    await eventually(check);
  } finally {
    Object.assign(element.style, { minWidth, maxWidth });
  }
}
