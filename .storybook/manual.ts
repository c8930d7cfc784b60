// Makes a story of each Markdown file in docs/.
import { readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { Indexer } from 'storybook/internal/types';
import { normalizePath, type Plugin } from 'vite';
import { storyIdOf } from '../apps/storybook/src/manual/story-id.js';
import { root } from '../scripts/entries.js';

const DOCS = normalizePath(join(root, 'docs'));
const PAGE = normalizePath(join(root, 'apps/storybook/src/manual/manual-page.tsx'));

/** The pages in the order of the README's table, and then any that it does not list. */
export function manualStories(): string[] {
  const listed = readFileSync(join(root, 'README.md'), 'utf8').matchAll(
    /^\| \[.*?\]\((docs\/[\w-]+\.md)\)/gm,
  );
  return [...Array.from(listed, ([, path]) => `../${path}`), '../docs/*.md'];
}

function describePage(path: string, markdown: string): { id: string; title: string; name: string } {
  const [, heading] = /^# (.+)/m.exec(markdown) ?? [];
  if (heading === undefined) throw new Error(`${path} needs a "# Title" line, to name it in the sidebar.`);
  const name = heading.replaceAll('`', '').trim();
  return { id: storyIdOf(basename(path)).replace(/--page$/, ''), title: `Manual/${name}`, name };
}

export const manualIndexer: Indexer = {
  test: /\.md$/,
  async createIndex(path) {
    const { id, title, name } = describePage(path, readFileSync(path, 'utf8'));
    return [{ type: 'story', importPath: path, exportName: 'Page', metaId: id, title, name }];
  },
};

export const manualPlugin: Plugin = {
  name: 'manual',
  enforce: 'pre',
  transform(markdown, path) {
    if (dirname(path) !== DOCS || !path.endsWith('.md')) return null;
    const { id, title, name } = describePage(path, markdown);
    const code = `import { createElement } from 'react';
      import { ManualPage } from ${JSON.stringify(PAGE)};
      export default ${JSON.stringify({ id, title })};
      export const Page = {
        name: ${JSON.stringify(name)},
        render: () => createElement(ManualPage, ${JSON.stringify({ file: basename(path), markdown })}),
      };`;
    return { code, map: null };
  },
};
