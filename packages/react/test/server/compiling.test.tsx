import { work } from '@mortise/core/internal';
import { AutoLayout, View } from '@mortise/react';
import { layoutCss } from '@mortise/react/debug';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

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
