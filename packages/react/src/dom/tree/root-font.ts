import type { Length } from '@mortise/core';
import { toPixels } from '@mortise/core/internal';
import { windowOf } from '../page/ancestry.js';
import { hasLayout } from '../page/sheet.js';
import { SizeWatch } from '../page/size-watch.js';
import type { ElementNode } from './element-node.js';
import { check, flushResized } from './schedule.js';

/** A document's root font size, and the containers that have lengths in rem. */
interface RootFont {
  size: number;
  readonly users: Set<ElementNode>;
  /** Nothing reports a font size, so an element that is some rem wide stands for it. */
  readonly probe: HTMLElement;
}

const fonts = new Map<Document, RootFont>();

const probes = /* @__PURE__ */ new SizeWatch('content-box', () => {
  rereadRootFonts();
  flushResized();
});

function read({ documentElement }: Document): number {
  const { fontSize } = windowOf(documentElement).getComputedStyle(documentElement);
  // jsdom computes no font size, and a page may hide all its text with one of zero.
  return (fontSize.endsWith('px') && Math.min(parseFloat(fontSize), 1e4)) || 16;
}

/** How many pixels a rem is. The container is laid out again whenever that changes, until it is forgotten. */
export function followRootFont(container: ElementNode): number {
  const { ownerDocument: document } = container.element;
  if (!hasLayout(container.element)) return read(document);
  let font = fonts.get(document);
  if (font === undefined) {
    const probe = document.createElement('div');
    probe.style.cssText = 'all:initial;position:fixed;right:100%;visibility:hidden;width:64rem';
    fonts.set(document, (font = { size: read(document), users: new Set(), probe }));
    probes.add(document.documentElement.appendChild(probe));
  }
  font.users.add(container);
  return font.size;
}

export function forgetRootFont(container: ElementNode): void {
  for (const [document, { users, probe }] of fonts) {
    if (!users.delete(container) || users.size > 0) continue;
    probes.delete(probe);
    probe.remove();
    fonts.delete(document);
  }
}

/** A length of a container's, or of one of its views. */
export function pixelsIn(container: ElementNode, length: Length): number {
  return typeof length === 'number' ? length : toPixels(length, followRootFont(container));
}

export function rereadRootFonts(): void {
  for (const [document, font] of fonts) {
    const before = font.size;
    font.size = read(document);
    if (font.size !== before) check(document.documentElement, true);
  }
}
