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
  const { pick } = seeded(count);
  const names = Array.from({ length: count }, (_, i) => `v${i}`);
  const constraints = Array.from({ length: 4 * count }, () => {
    const attributes = pick([['leading', 'trailing', 'centerX'], ['top', 'bottom'], ['width'], ['height']]);
    const [first, second] = [0, 1].map(() => `${pick(names)}.${pick(attributes)}`);
    return {
      first,
      second,
      relation: pick(['==', '<=', '>=']),
      constant: 10,
      priority: pick([1000, 750, 500, 250]),
    };
  });
  return (
    <AutoLayout document={{ ...column(count), direction: 'ltr', constraints }}>
      {names.map((name) => (
        <View key={name} name={name}>
          Some text
        </View>
      ))}
    </AutoLayout>
  );
}

test('the search for a grid stops, where none is exact', () => {
  const before = work.placed;
  expect(renderToString(tangle(12))).toContain('grid');
  expect(work.placed - before).toBeGreaterThan(100_000);
  expect(work.placed - before).toBeLessThan(400_000);
});

test('a tangle that is hard to solve is sent in normal flow', () => {
  const before = work.visits;
  expect(renderToString(tangle(64))).not.toContain('grid');
  expect(work.visits - before).toBeGreaterThan(0);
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
