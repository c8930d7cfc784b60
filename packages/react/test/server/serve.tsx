import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { onTestFinished } from 'vitest';
import { frames } from '../support/page.js';

export const WIDTHS = [320, 768, 1280];

/** Each text that is not in a style sheet, with the boxes of its lines. */
function textsIn(container) {
  const texts = [];
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!node.data.trim() || node.parentElement.localName === 'style') continue;
    const range = document.createRange();
    range.selectNodeContents(node);
    texts.push({
      label: node.data.slice(0, 16),
      lines: [...range.getClientRects()].filter(({ width }) => width > 0),
    });
  }
  return texts;
}

/** The pairs of texts that are drawn over each other. */
export function overlaps(container) {
  const meet = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
  return textsIn(container).flatMap((a, i, all) =>
    all
      .slice(0, i)
      .flatMap((b) =>
        a.lines.some((one) => b.lines.some((two) => meet(one, two))) ? `${b.label} / ${a.label}` : [],
      ),
  );
}

/** The first and the last line of each text, and each picture and field, from the container's corner. */
export function landmarks(container) {
  const origin = container.getBoundingClientRect();
  const found = [];
  const add = (label, { x, y }) => found.push({ label, x: x - origin.x, y: y - origin.y });
  for (const { label, lines } of textsIn(container))
    for (const line of [lines[0], lines.at(-1)]) add(label, line ?? origin);
  for (const element of container.querySelectorAll('img,input'))
    add(`<${element.localName}>`, element.getBoundingClientRect());
  add('the bottom', { x: origin.x, y: origin.bottom });
  return found;
}

/** Puts a page's server HTML in the document, where no script has touched it. */
export function serve(page, { dir = 'ltr', width = 768, html = renderToString(page) } = {}) {
  const container = document.body.appendChild(document.createElement('div'));
  Object.assign(container, { dir, innerHTML: html });
  container.style.cssText = `display: flow-root; width: ${width}px`;
  const styles = [...container.querySelectorAll('style')];
  onTestFinished(() => [container, ...styles].forEach((element) => element.remove()));
  return { container, hydrate: () => render(page, { container, hydrate: true }) };
}

/** What lies more than 2 px from where the running page puts it, at each width. */
export async function shifts(page, { widths = WIDTHS, ...options } = {}) {
  const { container, hydrate } = serve(page, options);
  await Promise.all([...container.querySelectorAll('img')].map((image) => image.decode().catch(() => {})));
  const measure = async (settle) => {
    const all = [];
    for (const width of widths) {
      container.style.width = `${width}px`;
      await settle();
      all.push(landmarks(container));
    }
    return all;
  };
  const served = await measure(() => {});
  const { unmount } = hydrate();
  const running = await measure(() => frames(1));
  unmount();
  container.remove();
  return widths.flatMap((width, w) =>
    running[w].flatMap(({ label, x, y }, i) => {
      const before = served[w][i] ?? { x: NaN, y: NaN };
      const [dx, dy] = [before.x - x, before.y - y];
      return Math.abs(dx) <= 2 && Math.abs(dy) <= 2
        ? []
        : `${width}: ${label} by ${Math.round(dx)}, ${Math.round(dy)}`;
    }),
  );
}
