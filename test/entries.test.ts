import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { PACKAGES, publicEntries, readManifest, root } from '../scripts/entries.js';

/** Every file that importing an entry loads, before any tree shaking. */
async function filesLoadedBy(name) {
  const { metafile } = await build({
    entryPoints: [publicEntries.find((entry) => entry.name === name).source],
    absWorkingDir: root,
    tsconfig: join(root, 'tsconfig.json'),
    bundle: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'error',
  });
  return Object.keys(metafile.inputs);
}

const PARTS = {
  react: /node_modules\/react(-dom)?\//,
  'framer-motion': /node_modules\/(framer-motion|motion-\w+)\//,
  zod: /node_modules\/zod\//,
  'jsonc-parser': /node_modules\/jsonc-parser\//,
  debug: /react\/src\/debug\//,
  testing: /react\/src\/testing\//,
};

async function partsLoadedBy(name) {
  const files = await filesLoadedBy(name);
  return Object.keys(PARTS).filter((part) => files.some((file) => PARTS[part].test(file)));
}

describe('what an entry loads', () => {
  test('the main entry loads no framer-motion, zod, JSON parser, debug or testing code', async () => {
    expect(await partsLoadedBy('@mortise/react')).toEqual(['react']);
  });

  test.each(['@mortise/core', '@mortise/core/collection'])('%s loads no React or zod', async (name) => {
    expect(await partsLoadedBy(name)).toEqual([]);
  });

  test.each(['@mortise/react/debug', '@mortise/react/testing'])('%s needs no framer-motion', async (name) => {
    expect(await partsLoadedBy(name)).not.toContain('framer-motion');
  });

  test.each([
    ['@mortise/react/motion', 'framer-motion'],
    ['@mortise/react/debug', 'debug'],
    ['@mortise/core/document', 'zod'],
  ])('%s is the entry that loads %s', async (name, part) => {
    expect(await partsLoadedBy(name)).toContain(part);
  });
});

describe.each(publicEntries.filter(({ folder }) => folder === 'react'))('$name', ({ source }) => {
  test("starts with 'use client'", () => {
    expect(readFileSync(source, 'utf8')).toMatch(/^'use client';/);
  });

  test('names each export, since Next.js on webpack refuses `export *` in a client entry', () => {
    expect(readFileSync(source, 'utf8')).not.toMatch(/^export \*/m);
  });
});

function conditionsFor(path) {
  const [esm, cjs] = [`./dist/${path}`, `./dist/cjs/${path}`];
  const typesOf = (file) => file.replace(/js$/, 'd.ts');
  return {
    require: { types: typesOf(cjs), 'module-sync': esm, module: esm, default: cjs },
    types: typesOf(esm),
    default: esm,
  };
}

describe('the root package', () => {
  const manifest = readManifest();
  const [core, react] = PACKAGES.map((folder) => readManifest(`packages/${folder}`));

  test('offers every public entry of both packages, and no other', () => {
    const expected = publicEntries.map(({ rootName, folder, built }) => [
      rootName.replace('mortise', '.'),
      conditionsFor(`${folder}/${built}`),
    ]);
    expect(manifest.exports).toEqual({
      ...Object.fromEntries(expected),
      './core/layout.schema.json': './packages/core/layout.schema.json',
      './package.json': './package.json',
    });
  });

  test('has the version, dependencies and peers of both packages', () => {
    const { '@mortise/core': coreVersion, ...others } = react.dependencies;
    expect([core.version, react.version, coreVersion]).toEqual(Array(3).fill(manifest.version));
    expect(manifest.dependencies).toEqual({ ...core.dependencies, ...others });
    expect(manifest.peerDependencies).toEqual(react.peerDependencies);
    expect(manifest.peerDependenciesMeta).toEqual(react.peerDependenciesMeta);
  });

  test('is locked without naming a registry, so that it installs from any mirror', () => {
    const { packages } = JSON.parse(readFileSync(join(root, 'package-lock.json'), 'utf8'));
    expect(Object.values(packages).filter(({ resolved = '' }) => resolved.includes('://'))).toEqual([]);
  });
});
