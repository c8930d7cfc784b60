import { loadLayout, readDocument, saveLayout } from '@mortise/core/document';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { seeded, seeds } from '../../../../packages/core/test/support/random.js';
import { randomSpec } from '../../../../packages/core/test/support/spec.js';
import { root } from '../../../../scripts/entries.js';
import { openPage } from '../../../../scripts/open-page.js';
import { createProgram } from '../../../../test/support/program.js';
import { compile, lint } from '../../../../test/support/react-compiler.js';
import { PRESETS } from '../../src/playground/presets.js';
import { reactSource } from '../../src/playground/react-source/react-source.js';
import { readText } from '../../src/playground/read-text.js';

const SIZE = { width: 480, height: 360 };
const read = (path) => readFileSync(join(root, 'packages/core/test', path), 'utf8');
const documentOf = (views, constraints, more) => readDocument({ version: 1, views, constraints, ...more });

/** Names that a format string can hold, and names that only an equation can. */
const WORDS = [
  'class',
  'await',
  'constructor',
  '__proto__',
  'box',
  'metrics',
  'useView',
  'MyLayout',
  '名前',
  'classView',
  '$',
  'undefined',
];
const PHRASES = [
  'price tag',
  'priceTag',
  '2nd',
  '7',
  "it's",
  'a\\',
  'a.b',
  '${x}`',
  '</script>',
  'two\nlines\u2028',
  '*/ //',
  '🙂',
  '\u202ertl',
  '\ud800',
];

function awkwardNames() {
  const views = Object.fromEntries([...WORDS, ...PHRASES].map((name) => [name, {}]));
  const formats = WORDS.map((name, i) => `HV:|-${i * 9}-[${name}(__proto__*0+${20 + i})]`);
  const equations = PHRASES.flatMap((name, i) =>
    ['leading', 'top', 'width', 'height'].map((attribute, j) => ({
      id: `${name} ${j}`,
      first: `${name}.${attribute}`,
      second: `class.${attribute}`,
      constant: 3 * i + j,
    })),
  );
  return documentOf(views, [...formats, ...equations], { metrics: { "o'clock": 1, default: 2 } });
}

function sums() {
  const minus = (anchor) => ({ anchor, multiplier: -1 });
  return documentOf({ a: {}, b: {}, c: {} }, [
    'HV:|-30-[a(50)]-70-[b(40)]',
    { first: 'c.width', second: ['b.left', minus('a.right')], constant: 5 },
    { first: ['b.top', minus('a.top')], second: 'c.height', multiplier: 2, constant: -10 },
    { first: 'c.left', second: ['a.left', 'b.top', 'a.width', minus('a.bottom')] },
    { first: [minus('c.top'), 'a.margins.bottom'], constant: -100 },
  ]);
}

function nestedStacks() {
  const sized = (width, height) => ({ intrinsicSize: { width, height } });
  return documentOf(
    {
      a: { ...sized(40, 20), hugging: 300 },
      row: { stack: { spacing: 4, arranged: ['b', 'a'] } },
      b: sized(60, 30),
      c: sized(10, 10),
      dot: { parent: 'c' },
    },
    ['HV:|-[inner]-|', { format: 'HV:[dot(4)]' }, 'C:dot.left(inner).top(inner)'],
    {
      margins: 12,
      guides: { inner: { parent: 'c' }, unused: {} },
      root: {
        stack: {
          axis: 'vertical',
          distribution: 'fillEqually',
          marginsRelative: true,
          arranged: ['row', 'c'],
        },
      },
    },
  );
}

function randomDocument(seed) {
  const { direction, views, constraints } = randomSpec(seeded(seed));
  const entries = views.map(({ name, ...view }) => [name, view]);
  const equations = constraints.map(({ first, second, ...rest }) => ({
    ...rest,
    first: first.join('.'),
    second: second?.join('.'),
  }));
  return readDocument(
    JSON.stringify({ version: 1, direction, views: Object.fromEntries(entries), constraints: equations }),
  );
}

const everything = readDocument(read('document/fixtures/version-1.json'));
const inRem = readDocument(read('document/fixtures/version-2.json'));
const CASES = [
  ...Object.entries(PRESETS).flatMap(([name, { text, height }]) => [
    { name: `the preset ${name}`, document: readText(text).document, size: { width: 480, height } },
    { name: `the preset ${name}, right to left`, document: readText(text).document, direction: 'rtl' },
  ]),
  ...JSON.parse(read('cases/layouts.json')).flatMap(({ name, document, checks: [{ size }] }) =>
    size.width === undefined ? [] : { name, document: readDocument(document), size },
  ),
  { name: 'a document with every feature', document: everything },
  { name: 'a saved layout', document: saveLayout(loadLayout(everything)) },
  { name: 'lengths in rem', document: inRem },
  { name: 'awkward names', document: awkwardNames() },
  { name: 'sums of anchors', document: sums() },
  { name: 'stacks in a root that is a stack', document: nestedStacks() },
  {
    name: 'hugging with no size to hug',
    document: documentOf({ a: { hugging: 900 } }, ['HV:|[a(100@500)]']),
  },
  { name: 'an empty document', document: documentOf({}, []) },
  ...seeds(25).map((seed) => ({ name: `random layout ${seed}`, document: randomDocument(seed) })),
].map((each, index) => ({ size: SIZE, ...each, index }));

let folder, program, browser;
const pathOf = (index) => join(folder, `layout-${index}.tsx`);

beforeAll(async () => {
  // The modules must be inside the project to find React.
  mkdirSync(join(root, '.cache'), { recursive: true });
  folder = mkdtempSync(join(root, '.cache', 'react-source-'));
  for (const { index, document, size, direction } of CASES)
    writeFileSync(pathOf(index), reactSource(document, { ...size, direction }));
  const entry = [
    "import { expose } from '../../apps/storybook/test/playground/react-source.page.js';",
    ...CASES.map(({ index }) => `import { MyLayout as Layout${index} } from './layout-${index}.js';`),
    `expose([${CASES.map(({ index }) => `Layout${index}`).join()}]);`,
  ];
  writeFileSync(join(folder, 'entry.ts'), entry.join('\n'));
  program = createProgram(CASES.map(({ index }) => pathOf(index)));
  browser = await openPage(pathToFileURL(join(folder, 'entry.ts')), { production: true });
}, 180_000);

afterAll(async () => {
  await browser?.close();
  rmSync(folder, { recursive: true, force: true });
});

/** `[left, top, right, bottom]` from the root's corner. */
function edgesOf(view) {
  let { x, y } = view.frame;
  for (let at = view.parent; at !== null; at = at.parent) [x, y] = [x + at.frame.x, y + at.frame.y];
  return [x, y, x + view.frame.width, y + view.frame.height];
}

test.each(CASES)(
  'the component for $name compiles and gives its frames',
  async ({ index, document, size, direction }) => {
    const file = program.getSourceFile(pathOf(index));
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);

    const layout = loadLayout({ ...document, direction: direction ?? document.direction });
    layout.solve(size);
    const shown = new Map(JSON.parse(await browser.page.evaluate((i) => window.layOut(i), index)));
    expect([...shown.keys()].sort()).toEqual(layout.views.map(({ name }) => name).sort());
    for (const view of layout.views) {
      // The page rounds each edge to a pixel.
      const off = edgesOf(view).map((edge, i) => Math.abs(edge - shown.get(view.name)[i]));
      expect(
        Math.max(...off),
        `${view.name} is at ${shown.get(view.name)}, not ${edgesOf(view)}`,
      ).toBeLessThan(0.51);
    }
    expect(browser.problems).toEqual([]);
  },
);

test.each([
  ['every feature', everything],
  ['a root that is a stack', nestedStacks()],
])('the component for %s suits the rules of hooks and the React Compiler', (_, document) => {
  const source = reactSource(document, SIZE);
  expect([...lint(source, 'layout.tsx'), ...compile(source, 'layout.tsx').skipped]).toEqual([]);
});

test('the component keeps lengths in rem', () => {
  const source = reactSource(inRem, SIZE);
  for (const part of [
    "useLayout({ margins: '1rem' })",
    "spacing: '0.75rem'",
    "{ gap: '0.5rem', line: 1 } as const",
    "icon.width.equalTo('2rem')",
    "more.width.plus(2).equalTo('3rem')",
    "row.width.times(0.5).minus('1rem').plus(4)",
  ])
    expect(source).toContain(part);
});

test('the component reads as one would write it', () => {
  const document = documentOf(
    { 'price tag': { hugging: 'high' }, title: {}, badge: {} },
    [
      'H:|-gap-[title]',
      'V:|-[title]',
      'Z:|[title][badge]',
      {
        id: 'half',
        first: 'price tag.width',
        relation: '<=',
        second: 'root.width',
        multiplier: 0.5,
        constant: -8,
      },
    ],
    { metrics: { gap: 12 } },
  );
  expect(reactSource(document, { height: 200 })).toMatchInlineSnapshot(`
    "'use client';

    import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';

    const box = { background: '#8882', boxShadow: 'inset 0 0 0 1px #888' };

    export function MyLayout() {
      const root = useLayout();
      const priceTag = useView('price tag', { hugging: 'high', intrinsicSize: {} });
      const title = useView('title', { zIndex: 0 });
      const badge = useView('badge', { zIndex: 1 });

      const metrics = { gap: 12 };
      useVisualFormat(['H:|-gap-[title]', 'V:|-[title]'], { title }, { metrics });
      useConstraint(priceTag.width.atMost(root.width.times(0.5).minus(8), { id: 'half' }));

      return (
        <div {...root.props} style={{ height: 200 }}>
          <div {...priceTag.props} style={box} />
          <div {...title.props} style={box} />
          <div {...badge.props} style={box} />
        </div>
      );
    }
    "
  `);
});
