import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { publicEntries, entries, root } from '../../scripts/entries.js';
import { browse, checkPanes } from '../install/browse.js';

const ORIGIN = 'http://127.0.0.1';
const PEERS = ['react', 'react/jsx-runtime', 'react-dom', 'react-dom/client', 'framer-motion'];

let peers;

/** The peers cannot run in a browser as they are published. This makes of them what a CDN would. */
beforeAll(async () => {
  const require = createRequire(import.meta.url);
  const reexport = ({ path }) => ({
    contents: `export { ${Object.keys(require(path))} } from '${path}';`,
    resolveDir: root,
  });
  const { outputFiles } = await build({
    entryPoints: Object.fromEntries(PEERS.map((name) => [name, name])),
    outdir: join(root, 'peers'),
    bundle: true,
    splitting: true,
    format: 'esm',
    write: false,
    define: { 'process.env.NODE_ENV': '"development"' },
    plugins: [
      {
        name: 'named-exports',
        setup({ onResolve, onLoad }) {
          onResolve({ filter: /^react/ }, ({ path, kind }) =>
            kind === 'entry-point' ? { path, namespace: 'peer' } : null,
          );
          onLoad({ filter: /./, namespace: 'peer' }, reexport);
        },
      },
    ],
  });
  peers = new Map(outputFiles.map(({ path, text }) => [path, text]));
}, 60_000);

/** Opens a page with an import map, which gets our files just as they are on disk. */
async function open(page, ours) {
  const imports = {
    ...Object.fromEntries(PEERS.map((name) => [name, `/peers/${name}.js`])),
    'zod/mini': '/node_modules/zod/mini/index.js',
    ...Object.fromEntries(ours),
  };
  const html = `<!doctype html><link rel="icon" href="data:,">
    <script type="importmap">${JSON.stringify({ imports })}</script><body style="margin: 0"><div id="app">`;
  await page.route(`${ORIGIN}/**`, (route) => {
    const { pathname } = new URL(route.request().url());
    if (pathname === '/') return route.fulfill({ contentType: 'text/html', body: html });
    const path = join(root, pathname);
    return route.fulfill({ contentType: 'text/javascript', body: peers.get(path) ?? readFileSync(path) });
  });
  await page.goto(ORIGIN);
}

const panes = (entry) => `(async () => {
  const { createElement: h } = await import('react');
  const { createRoot } = await import('react-dom/client');
  const { AutoLayout, View } = await import('${entry}');
  const constraints = ['H:|-[side]-[main]-|', 'V:|-[side,main]-|', ({ root, side }) => side.width.equalTo(root.width.times(0.25))];
  const views = ['side', 'main'].map((name) => h(View, { name, id: name }));
  createRoot(app).render(h(AutoLayout, { constraints, style: { height: 200 } }, ...views));
})()`;

test.each([
  ['@mortise/react', entries.map(({ name, folder, built }) => [name, `/packages/${folder}/dist/${built}`])],
  ['mortise', publicEntries.map(({ rootName, folder, built }) => [rootName, `/dist/${folder}/${built}`])],
])('with an import map and no bundler, every entry loads and %s lays out', (main, ours) =>
  browse(async (page) => {
    await open(page, ours);
    expect(await page.evaluate('typeof process')).toBe('undefined');
    for (const [name] of ours) {
      expect(await page.evaluate(`import('${name}').then(Object.keys)`), name).not.toEqual([]);
    }
    await page.evaluate(panes(main));
    await checkPanes(page);
  }),
);
