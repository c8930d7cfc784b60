import { work } from '@mortise/core/internal';
import { AutoLayout, View } from '@mortise/react';
import { layoutCss } from '@mortise/react/debug';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { seeded } from '../../../core/test/support/random.js';

const Row = ({ gap, text }) => (
  <AutoLayout
    fit="height"
    constraints={['V:|[a,b]|', 'H:|[a(40)]', ({ a, b }) => b.leading.equalTo(a.trailing.plus(gap))]}
  >
    <View name="a" />
    <View name="b">{text}</View>
  </AutoLayout>
);
const column = (count) => ({
  version: 1,
  views: Object.fromEntries(Array.from({ length: count }, (_, i) => [`v${i}`, {}])),
  constraints: Array.from({ length: count }, (_, i) => [
    `H:|[v${i}]|`,
    `V:${i > 0 ? `[v${i - 1}]` : '|'}[v${i}(10)]`,
  ]).flat(),
});
const workOf = (action) => {
  const before = JSON.stringify(work);
  action();
  return JSON.stringify(work) === before ? 'none' : 'some';
};

test('a structure is compiled once, and its rules are sent once, whatever its text', () => {
  expect(workOf(() => renderToString(<Row gap={7} text="One" />))).toBe('some');
  let html;
  const rows = Array.from({ length: 200 }, (_, i) => <Row key={i} gap={7} text={'word '.repeat(i + 1)} />);
  expect(workOf(() => (html = renderToString(rows)))).toBe('none');
  expect(html.match(/grid-template-columns/g)).toHaveLength(1);
});

test('a function that gives another constraint gives other rules', () => {
  const html = renderToString([13, 17].map((gap) => <Row key={gap} gap={gap} text="Text" />));
  expect(html.match(/grid-template-columns:[^!]*/g)).toEqual([
    expect.stringContaining('13px'),
    expect.stringContaining('17px'),
  ]);
});

test('past 64 views, a layout is sent in normal flow, and nothing is solved', () => {
  expect(renderToString(<AutoLayout document={column(64)} />)).toContain('grid-template-rows');
  let html;
  expect(workOf(() => (html = renderToString(<AutoLayout document={column(65)} />)))).toBe('none');
  expect(html).toBe(`<div>${'<div></div>'.repeat(65)}</div>`);
  expect(layoutCss(column(65))).toMatchObject({
    css: '',
    exact: false,
    refusal: expect.stringContaining('limit is 64'),
  });
});

function tangle(count) {
  const random = seeded(count);
  const pick = (choices) => choices[Math.floor(random() * choices.length)];
  const names = Array.from({ length: count }, (_, i) => `v${i}`);
  const constraints = Array.from({ length: 4 * count }, () => {
    const attributes = pick([['leading', 'trailing', 'centerX'], ['top', 'bottom'], ['width'], ['height']]);
    const [first, second] = [0, 1].map(() => `${pick(names)}.${pick(attributes)}`);
    return {
      first,
      second,
      relation: pick(['==', '<=', '>=']),
      constant: 10,
      priority: pick([750, 500, 250]),
    };
  });
  const views = Object.fromEntries(names.map((name) => [name, { intrinsicSize: { width: 50, height: 20 } }]));
  return { version: 1, direction: 'ltr', views, constraints };
}

test('the search for a grid stops, where none is exact', () => {
  const before = work.placed;
  expect(layoutCss(tangle(12))).toMatchObject({ exact: false, css: expect.stringContaining('grid') });
  expect(work.placed - before).toBeLessThan(400_000);
});

test('a tangle that is hard to solve is sent in normal flow', () => {
  const before = work.visits;
  expect(layoutCss(tangle(64))).toMatchObject({
    css: '',
    refusal: expect.stringContaining('depend on each other'),
  });
  expect(work.visits - before).toBeLessThan(4e7);
});

test('a bad format is the same error on a server as in a page', () => {
  expect(() => renderToString(<AutoLayout constraints="H:|[a" />)).toThrow(/H:\|\[a/);
  expect(() => renderToString(<AutoLayout fit="width" />)).toThrow(/fit/);
});

test("layoutCss escapes a view's name", () => {
  const name = '1}</style>';
  const constraints = [{ first: `${name}.width`, constant: 10 }];
  const { css } = layoutCss({ version: 1, views: { [name]: {} }, constraints });
  expect(css).toContain('.layout .\\31 \\7d \\3c \\2f style\\3e  {');
});
