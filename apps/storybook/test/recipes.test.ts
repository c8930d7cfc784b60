import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';

const folder = new URL('../src/recipes/', import.meta.url);
const read = (path) => readFileSync(new URL(path, folder), 'utf8');

const entries = ['core', 'react'].flatMap((directory) => {
  const { name, exports } = JSON.parse(read(`../../../../packages/${directory}/package.json`));
  return Object.keys(exports).map((entry) => name + entry.slice(1));
});
const allowed = ['react', 'framer-motion', ...entries.filter((entry) => !entry.endsWith('/internal'))];
const recipes = readdirSync(folder).filter((file) => !file.includes('.stories.'));

describe.each(recipes)('%s', (file) => {
  const source = read(file);

  test('imports only React, framer-motion and the public entries', () => {
    const imports = ts.preProcessFile(source, true, true).importedFiles.map(({ fileName }) => fileName);
    expect(imports).not.toEqual([]);
    expect(imports.filter((name) => !allowed.includes(name))).toEqual([]);
  });

  test('can be pasted into a server-rendered app that has none of our styles', () => {
    expect(source).toMatch(/^'use client';/);
    expect(source.match(/var\(--[\w-]+\)|className="[^"]*"/g)).toBeNull();
  });

  test('is the source that its story shows', () => {
    expect(read(file.replace(/\.tsx$/, '.stories.tsx'))).toContain(`from './${file}?raw'`);
  });
});
