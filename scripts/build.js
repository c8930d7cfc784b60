// Compiles the two packages, then copies both into dist/ as the root package, `mortise`.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { entries, PACKAGES, root } from './entries.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

function compile(folder) {
  const home = join(root, 'packages', folder);
  rmSync(join(home, 'dist'), { recursive: true, force: true });
  // Checking is the job of `npm run typecheck`. This also runs on install, which should be quick.
  execFileSync(process.execPath, [tsc, '--project', join(home, 'tsconfig.build.json'), '--noCheck'], {
    stdio: 'inherit',
  });
}

function pathBetween(file, target) {
  return relative(dirname(file), target).replaceAll(sep, '/');
}

/** Points imports of @mortise/core at the one copy of the core in dist/. */
function relinkImports(code, file) {
  return ts.preProcessFile(code).importedFiles.reduceRight((text, { fileName, pos }) => {
    const entry = entries.find(({ name }) => name === fileName);
    if (entry === undefined) return text;
    const path = pathBetween(file, join(root, 'dist', entry.folder, entry.built));
    return text.slice(0, pos) + text.slice(pos).replace(fileName, path.startsWith('.') ? path : `./${path}`);
  }, code);
}

function relinkSources(text, from, to) {
  const map = JSON.parse(text);
  const sources = map.sources.map((source) => pathBetween(to, resolve(dirname(from), source)));
  return JSON.stringify({ ...map, sources });
}

function copyToRoot(folder) {
  const built = join(root, 'packages', folder, 'dist');
  for (const path of readdirSync(built, { recursive: true }).filter((name) => /\.(js|ts|map)$/.test(name))) {
    const [from, to] = [join(built, path), join(root, 'dist', folder, path)];
    const text = readFileSync(from, 'utf8');
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, path.endsWith('.map') ? relinkSources(text, from, to) : relinkImports(text, to));
  }
}

PACKAGES.forEach(compile);
rmSync(join(root, 'dist'), { recursive: true, force: true });
PACKAGES.forEach(copyToRoot);
