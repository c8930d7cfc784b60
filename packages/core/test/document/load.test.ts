import { documentFromFormats, loadLayout, readDocument } from '@mortise/core/document';
import { expect, test } from 'vitest';
import { documentWith, errorOf, marksOf, VERSION_1 } from './documents.js';

test('a version 1 file opens with the frames it has always had', () => {
  const layout = loadLayout(VERSION_1);
  layout.solve({ width: 400, height: 300 });
  const frames = Object.fromEntries(
    [...layout.views, ...layout.guides].map(({ name, frame: { x, y, width, height } }) => [
      name,
      [x, y, width, height],
    ]),
  );
  expect(frames).toMatchObject({
    bar: [16, 10, 368, 40],
    icon: [4, 8, 24, 24],
    título: [34, 10, 80, 20],
    more: [324, 4, 40, 32],
    body: [16, 62, 368, 200],
    left: [16, 62, 178, 200],
    right: [206, 62, 178, 200],
    badge: [334, 30, 50, 16.5],
  });
  expect(layout.conflicts).toEqual([]);
  expect(layout.constraint('off').active).toBe(false);
  expect(layout.view('badge').settings.zIndex).toBe(3);
});

test('missing keys, and null, take the defaults', () => {
  const layout = loadLayout({
    version: 1,
    direction: null,
    views: { a: null, s: { stack: {}, hugging: { vertical: null } } },
    constraints: [{ first: 'a.width' }, { first: 'a.top', second: 'root.margins.top' }],
  });
  expect(layout.direction).toBe('ltr');
  expect(layout.root.margins.insets.top).toBe(20);
  expect(layout.view('a').parent).toBe(layout.root);
  expect(layout.view('s').hugging).toEqual({ horizontal: 250, vertical: 250 });
  expect(layout.view('s').stack).toMatchObject({ axis: 'horizontal', spacing: 0, arranged: [] });
  expect(layout.constraints.map(String)).toEqual(['a.width == 0', 'a.top == root.margins.top']);
});

test('a parent or a group may be named before it is declared', () => {
  const layout = loadLayout({
    version: 1,
    views: { inner: { parent: 'outer' }, outer: {} },
    constraints: [{ first: 'col.width', constant: 30 }, 'HV:|[outer]|', 'V:|[col:[inner]]|', 'Z:|-[col]'],
  });
  layout.solve({ width: 100, height: 50 });
  expect(layout.view('inner').frame).toEqual({ x: 0, y: 0, width: 30, height: 50 });
  expect(layout.guide('col').parent.name).toBe('outer');
  expect(layout.view('inner').settings.zIndex).toBe(1);
});

test("a format's own options and metrics add to the document's", () => {
  const constraints = [
    { format: '[title(a)]-b-[badge]', metrics: { b: 3 }, align: 'top', direction: 'leftToRight' },
  ];
  expect(loadLayout(documentWith({ metrics: { a: 1, b: 2 }, constraints })).constraints.map(String)).toEqual([
    'title.width == 1',
    'badge.left == title.right + 3',
    'badge.top == title.top',
  ]);
});

test('readDocument gives a clean document back unchanged, as a copy', () => {
  const source = JSON.parse(VERSION_1);
  const read = readDocument(source);
  expect(read).toStrictEqual(JSON.parse(VERSION_1));
  expect(read.views.bar).not.toBe(source.views.bar);
});

test('documentFromFormats declares the views that the lines name', () => {
  const text = '// cards\nV:|[col:[c1..2]-gap-[foot]]| // note\n\nC:logo.centerX(root)\nZ:[root][bg]';
  expect(documentFromFormats(text, { metrics: { gap: 4 } })).toEqual({
    version: 1,
    metrics: { gap: 4 },
    views: { c1: {}, c2: {}, foot: {}, logo: {}, bg: {} },
    constraints: ['V:|[col:[c1..2]-gap-[foot]]| // note', 'C:logo.centerX(root)', 'Z:[root][bg]'],
  });
  expect(documentFromFormats(' \n').views).toEqual({});
});

test('documentFromFormats marks a fault on every line', () => {
  const text = '[a(>3)]\n[title]\n  [b(titel)]\n[c]?';
  expect(marksOf(text, documentFromFormats)).toEqual(['>', 'titel', '?']);
  expect(errorOf(text, documentFromFormats).problems[1]).toMatchObject({
    path: '',
    line: 3,
    column: 6,
    message: expect.stringContaining('Did you mean "title"?'),
  });
});

test('documentFromFormats marks a cycle of depths where it closes', () => {
  expect(errorOf('[c]\nZ:[a][b]\n Z:[b][a]', documentFromFormats).problems).toMatchObject([
    { line: 3, column: 8 },
  ]);
});
