import { readdirSync, readFileSync } from 'node:fs';
import { loadCsf } from 'storybook/internal/csf-tools';
import { expect, test } from 'vitest';
import { storyIdOf } from '../src/manual/story-id.js';

const folder = new URL('../src/', import.meta.url);
const read = (path) => readFileSync(new URL(path, folder), 'utf8');

test('every link on the landing page leads to a story', () => {
  const stories = readdirSync(folder, { recursive: true })
    .filter((path) => path.endsWith('.stories.tsx'))
    .flatMap((path) => loadCsf(read(path), { fileName: path, makeTitle: (title) => title }).parse().stories)
    .map(({ id }) => id)
    .concat(readdirSync(new URL('../../../docs/', import.meta.url)).map(storyIdOf));
  const links = read('welcome/welcome.tsx').match(/[\w-]+--[\w-]+/g);

  expect(links).not.toBeNull();
  expect(links.filter((id) => !stories.includes(id))).toEqual([]);
});
