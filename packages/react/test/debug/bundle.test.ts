import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { root } from '../../../../scripts/entries.js';

/** The inspector's files that a production bundle of the module holds code from. */
async function debugFilesIn(contents) {
  const { metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    define: { 'process.env.NODE_ENV': '"production"' },
    external: ['react', 'react-dom', 'framer-motion'],
    bundle: true,
    format: 'esm',
    minify: true,
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  return Object.keys(inputs).filter((path) => path.includes('src/debug/') && inputs[path].bytesInOutput > 0);
}

test('the other entries bring none of the inspector', async () => {
  const entries = ['', '/motion', '/collection'].map((entry) => `export * from '@mortise/react${entry}';`);
  expect(await debugFilesIn(entries.join('\n'))).toEqual([]);
});

test('an inspector that is used only in development is dropped from a production bundle', async () => {
  const using = (condition) =>
    `import { LayoutInspector } from '@mortise/react/debug'; export default ${condition} && LayoutInspector;`;
  expect(await debugFilesIn(using("process.env.NODE_ENV !== 'production'"))).toEqual([]);
  expect(await debugFilesIn(using('true'))).not.toEqual([]);
});
