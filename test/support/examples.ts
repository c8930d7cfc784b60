import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { root } from '../../scripts/entries.js';

const STORYBOOK = join(root, 'apps/storybook/src');

/** The examples and recipes, which are the files whose source a story shows. */
export function shownSources() {
  const paths = readdirSync(STORYBOOK, { recursive: true })
    .filter((name) => name.endsWith('.tsx'))
    .map((name) => join(STORYBOOK, name))
    .flatMap((file) =>
      [...readFileSync(file, 'utf8').matchAll(/from '(.+\.tsx)\?raw'/g)].map(([, path]) =>
        join(dirname(file), path),
      ),
    );
  return [...new Set(paths)].map((path) => ({
    page: relative(root, path).replaceAll(sep, '/'),
    path,
    text: readFileSync(path, 'utf8'),
  }));
}
