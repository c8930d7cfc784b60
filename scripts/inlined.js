import { buildSync } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from './entries.js';

/**
 * The libraries that ship inside the core, each with its licence file. As published, their ES modules
 * import paths with no extension, which only a bundler can follow. And jsonc-parser's other build hides
 * its `require` calls, so an app that is bundled for Node loses half of it.
 */
export const INLINED = { 'kiwi.js': 'COPYING.txt', 'jsonc-parser': 'LICENSE.md' };

/** Where a library's copy is, in the core's dist/. */
export function inlinedPath(name) {
  return `inlined/${name.replace(/\.js$/, '')}.js`;
}

/** Writes a library as one ES module. */
export function inline(name, outfile) {
  const licence = readFileSync(join(root, 'node_modules', name, INLINED[name]), 'utf8');
  buildSync({
    stdin: { contents: `export * from '${name}';`, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    format: 'esm',
    mainFields: ['module'],
    banner: { js: `/* ${name}\n\n${licence.trim()}\n*/` },
    outfile,
  });
}
