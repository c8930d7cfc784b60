import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { renderPage } from '../src/manual/render-page.js';

const docs = new URL('../../../docs/', import.meta.url);

/** The anchors that a page offers, and the links and pictures that it asks for. */
function survey(markdown) {
  const [links, images] = [[], []];
  const noteIn = (list) => (href) => (list.push(href), href);
  const parts = renderPage(markdown, { link: noteIn(links), image: noteIn(images) });
  const anchors = parts.flatMap(({ html = '' }) => /^<h\d id="(.*?)"/.exec(html)?.[1] ?? []);
  return { links, images, anchors };
}

const pages = new Map(
  readdirSync(docs)
    .filter((file) => file.endsWith('.md'))
    .map((file) => [file, survey(readFileSync(new URL(file, docs), 'utf8'))]),
);

test.each([...pages.keys()])(
  'every link in docs/%s leads to a heading of the manual, or to the web',
  (file) => {
    const { links, images } = pages.get(file);
    const broken = links.filter((href) => {
      if (/^https?:/.test(href)) return false;
      const [page, anchor] = href.split('#');
      const target = pages.get(page || file);
      return !target || (anchor !== undefined && !target.anchors.includes(anchor));
    });
    expect([...broken, ...images.filter((href) => !existsSync(new URL(href, docs)))]).toEqual([]);
  },
);

test('headings get the anchors that GitHub gives them, and links are found in tables', () => {
  expect(
    survey(
      "# useView(name, options)\n## The `solver`'s pass\n## Limits\n## Limits\n\n| a |\n| - |\n| [b](b.md#c) |",
    ),
  ).toEqual({
    anchors: ['useviewname-options', 'the-solvers-pass', 'limits', 'limits-1'],
    links: ['b.md#c'],
    images: [],
  });
});
