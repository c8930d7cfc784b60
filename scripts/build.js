// Compiles the two packages, then copies both into dist/ as the root package, `mortise`.
// Each of the three also gets its modules as CommonJS, in dist/cjs/.
import { buildSync } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { entries, PACKAGES, root } from './entries.js';
import { inline, INLINED, inlinedPath } from './inlined.js';

const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');

const distOf = (folder) => join(root, 'packages', folder, 'dist');
const rootDist = join(root, 'dist');

function filesIn(folder, pattern) {
  return readdirSync(folder, { recursive: true }).filter((name) => pattern.test(name));
}

function compile(folder) {
  const home = join(root, 'packages', folder);
  rmSync(distOf(folder), { recursive: true, force: true });
  // Checking is the job of `npm run typecheck`. This also runs on install, which should be quick.
  execFileSync(process.execPath, [tsc, '--project', join(home, 'tsconfig.build.json'), '--noCheck'], {
    stdio: 'inherit',
  });
}

function pathBetween(file, target) {
  return relative(dirname(file), target).replaceAll(sep, '/');
}

/** Points a file's imports of packages at the files that `targets` gives for their names. */
function relinkImports(code, file, targets) {
  return ts.preProcessFile(code).importedFiles.reduceRight((text, { fileName, pos }) => {
    if (!targets.has(fileName)) return text;
    const path = pathBetween(file, targets.get(fileName));
    return text.slice(0, pos) + text.slice(pos).replace(fileName, path.startsWith('.') ? path : `./${path}`);
  }, code);
}

function inlineLibraries(dist) {
  const copies = new Map(Object.keys(INLINED).map((name) => [name, join(dist, inlinedPath(name))]));
  for (const file of filesIn(dist, /\.js$/).map((path) => join(dist, path))) {
    writeFileSync(file, relinkImports(readFileSync(file, 'utf8'), file, copies));
  }
  for (const [name, file] of copies) inline(name, file);
}

function relinkSources(text, from, to) {
  const map = JSON.parse(text);
  const sources = map.sources.map((source) => pathBetween(to, resolve(dirname(from), source)));
  return JSON.stringify({ ...map, sources });
}

/** Imports of @mortise/core then lead to the one copy of the core in dist/. */
function copyToRoot(folder) {
  const copies = new Map(entries.map((entry) => [entry.name, join(rootDist, entry.folder, entry.built)]));
  for (const path of filesIn(distOf(folder), /\.(js|ts|map)$/)) {
    const [from, to] = [join(distOf(folder), path), join(rootDist, folder, path)];
    const text = readFileSync(from, 'utf8');
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(
      to,
      path.endsWith('.map') ? relinkSources(text, from, to) : relinkImports(text, to, copies),
    );
  }
}

/**
 * For Jest, whose `require` cannot load an ES module. Node and bundlers never read these files: the
 * `module-sync` and `module` conditions give their `require` the modules that `import` gets.
 */
function addCommonJs(dist) {
  const outdir = join(dist, 'cjs');
  const entryPoints = filesIn(dist, /\.js$/).map((path) => join(dist, path));
  buildSync({
    entryPoints,
    outbase: dist,
    outdir,
    format: 'cjs',
    tsconfigRaw: { compilerOptions: { alwaysStrict: true } },
  });
  writeFileSync(join(outdir, 'package.json'), JSON.stringify({ type: 'commonjs', sideEffects: false }));
}

/** The types are not copied, as TypeScript takes two declarations of a class for two classes. */
function declareCommonJs(dist, built) {
  const file = join(dist, 'cjs', built.replace(/js$/, 'd.ts'));
  writeFileSync(file, `export * from '${pathBetween(file, join(dist, built))}';\n`);
}

PACKAGES.forEach(compile);
inlineLibraries(distOf('core'));
rmSync(rootDist, { recursive: true, force: true });
PACKAGES.forEach(copyToRoot);
[...PACKAGES.map(distOf), rootDist].forEach(addCommonJs);
for (const { folder, built } of entries) {
  declareCommonJs(distOf(folder), built);
  declareCommonJs(rootDist, join(folder, built));
}
