import { build } from 'esbuild';
import { execFileSync, spawnSync } from 'node:child_process';
import { tmpdir } from 'node:os';
import { describe, expect, test } from 'vitest';
import { publicEntries, root } from '../../scripts/entries.js';

/** What a program prints, as JSON. */
function run(input, { type = 'module', cwd = root, flags = [] } = {}) {
  const args = [`--input-type=${type}`, ...flags];
  return JSON.parse(execFileSync(process.execPath, args, { input, cwd, encoding: 'utf8' }));
}

/** Runs a program as one file, far from any `node_modules`. */
async function runBundled(contents, format) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: root },
    // The project's own tsconfig.json would lead to the source.
    tsconfigRaw: {},
    bundle: true,
    platform: 'node',
    format,
    write: false,
    // react-dom requires `util`, which an ES module can do only with this.
    banner: format === 'esm' ? { js: `const require = process.getBuiltinModule;` } : {},
  });
  return run(outputFiles[0].text, { type: format === 'esm' ? 'module' : 'commonjs', cwd: tmpdir() });
}

describe.each([
  ['the two packages', 'name', '@mortise/core/document'],
  ['the root package', 'rootName', 'mortise/core/document'],
])('%s', (_, key, documentEntry) => {
  const names = publicEntries.map((entry) => entry[key]);
  const imports = names.map((name, i) => `import * as imported${i} from '${name}';`).join('');
  const makeRequire = `const require = process.getBuiltinModule('module').createRequire(process.cwd() + '/');`;

  /** For each entry, whether `require` gives the very things that `import` does. */
  const compare = `${imports}
    const same = (a, b) => Object.keys(a).length > 0 && Object.keys(a).every((name) => a[name] === b[name]);
    console.log(JSON.stringify({ ${names.map((name, i) => `'${name}': same(imported${i}, require('${name}'))`)} }));`;
  const allSame = Object.fromEntries(names.map((name) => [name, true]));

  test('in Node, import and require share one copy of every entry', () => {
    expect(run(makeRequire + compare)).toEqual(allSame);
  });

  test.each(['esm', 'cjs'])('bundled for Node as %s, every entry loads, and only once', async (format) => {
    expect(await runBundled(compare, format)).toEqual(allSame);
  });

  test('bundled for Node, a document is parsed and solved', async () => {
    const program = `import { loadLayout } from '${documentEntry}';
      const layout = loadLayout('{ "version": 1, "views": { "a": {} }, "constraints": ["H:|-[a]-|"] }');
      layout.solve({ width: 100, height: 100 });
      console.log(layout.views[0].frame.width);`;
    expect(await runBundled(program, 'esm')).toBe(60);
  });

  test('a require that cannot load ES modules, like that of Jest, finds the same exports', () => {
    const print = (entry) =>
      `console.log(JSON.stringify([${names.map(entry)}].map((e) => Object.keys(e).sort())));`;
    const required = run(
      print((name) => `require('${name}')`),
      {
        type: 'commonjs',
        flags: ['--no-experimental-require-module'],
      },
    );
    expect(required).toEqual(run(imports + print((_, i) => `imported${i}`)));
  });
});

test('the declarations refer to nothing that the build has stripped from them', () => {
  const entries = [
    'core/index',
    'core/internal',
    'react/index',
    'react/collection/index',
    'react/motion/index',
  ];
  const options = '--ignoreConfig --noEmit --strict --module nodenext --target es2023 --types node'.split(
    ' ',
  );
  const files = entries.map((entry) => `dist/${entry}.d.ts`);
  const { stdout, status } = spawnSync('npx', ['tsc', ...options, ...files], { cwd: root, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
});
