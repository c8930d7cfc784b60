import { readdirSync, readFileSync } from 'node:fs';
import { join, sep } from 'node:path';
import ts from 'typescript';
import { beforeAll, expect, test } from 'vitest';
import { PACKAGES, root } from '../scripts/entries.js';
import { createProgram } from './support/program.js';

const FENCE = /^([ \t]*)(`{3,})(\w*).*\r?\n([^]*?)^\1\2[ \t]*\r?$/gm;
const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' };

/** Each block as a file of its own, padded so that its lines are those of the page. */
function blocksOf(page, markdown) {
  return [...markdown.matchAll(FENCE)]
    .filter(([, , , language]) => Object.hasOwn(EXTENSIONS, language))
    .map(({ 3: language, 4: code, index }) => {
      const line = markdown.slice(0, index).split('\n').length;
      const path = join(root, `${page}.${line}.${EXTENSIONS[language]}`).replaceAll(sep, '/');
      return { page, path, text: '\n'.repeat(line) + code };
    });
}

const pages = ['', 'docs/', ...PACKAGES.map((folder) => `packages/${folder}/`)].flatMap((folder) =>
  readdirSync(join(root, folder))
    .filter((name) => name.endsWith('.md'))
    .map((name) => folder + name),
);

const WRONG_PAGE = `# A page with a mistake

1. Relate two axes:

   \`\`\`ts
   import { Layout } from 'mortise/core';
   const { root } = new Layout();
   root.left.equalTo(root.top);
   \`\`\`
`;

let blocks, program;

beforeAll(() => {
  blocks = [
    ...pages.flatMap((page) => blocksOf(page, readFileSync(join(root, page), 'utf8'))),
    ...blocksOf('wrong.md', WRONG_PAGE),
  ];
  const texts = new Map(blocks.map(({ path, text }) => [path, text]));
  program = createProgram([...texts.keys()], texts);
}, 120_000);

function errorsIn(page) {
  return blocks
    .filter((block) => block.page === page)
    .map(({ path }) => program.getSourceFile(path))
    .flatMap((file) => [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)])
    .map(({ file, start, messageText }) => {
      const { line } = file.getLineAndCharacterOfPosition(start);
      return `${page}:${line + 1}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
}

test.each(pages)('the code in %s compiles', (page) => {
  expect(errorsIn(page)).toEqual([]);
});

test('a mistake in a block is reported at its line of the page', () => {
  expect(errorsIn('wrong.md')).toEqual([expect.stringMatching(/^wrong\.md:8: Argument of type/)]);
});
