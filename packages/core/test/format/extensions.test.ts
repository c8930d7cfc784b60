import { Layout } from '@mortise/core';
import { describe, expect, test } from 'vitest';
import { caretOf, equationsOf, errorOf, framesOf, layoutOfNames } from './formats.js';

const metrics = { pad: 5, ratio: 3 };

describe('values', () => {
  test.each([
    ['[a(50%)]', ['a.width == root.width * 0.5']],
    ['V:[a(>=25%-pad@750)]', ['a.height >= root.height * 0.25 - 5 @750']],
    ['|-10%-[a]', ['a.leading == root.leading + root.width * 0.1']],
    ['[a(b/2-10)]', ['a.width == b.width * 0.5 - 10']],
    ['[a(b*4+1)]', ['a.width == b.width * 4 + 1']],
    ['[a(b*-2)]', ['a.width == -b.width * 2']],
    ['[a(10+2*b-pad*ratio)]', ['a.width == b.width * 2 - 5']],
    ['[a(b+c)]', ['a.width == b.width + c.width']],
    ['V:[a(a.width/4)]', ['a.height == a.width * 0.25']],
    ['[a(root.margins)]', ['a.width == root.margins.width']],
    ['[a]-(b)-[b]', ['b.leading == a.trailing + b.width']],
    ['[a]-pad*2-[b]', ['b.leading == a.trailing + 10']],
    ['[a]-(pad-1)-[b]', ['b.leading == a.trailing + 4']],
    ['C:a.centerX(b).top(b.bottom+8)', ['a.centerX == b.centerX', 'a.top == b.bottom + 8']],
    [
      'C:a.width(>=10,<=b@low).top(8+b.lastBaseline)',
      ['a.width >= 10', 'a.width <= b.width @250', 'a.top == b.lastBaseline + 8'],
    ],
    [
      'C:a.leading(root.margins).top(root.margins.bottom)',
      ['a.leading == root.margins.leading', 'a.top == root.margins.bottom'],
    ],
  ])('%s', (format, expected) => {
    expect(equationsOf(format, { metrics })).toEqual(expected);
  });

  test("a percentage is of the view's own parent", () => {
    const layout = new Layout();
    const a = layout.addView('a', { parent: layout.addView('card') });
    layout.addVisualFormat(['HV:|-20-[card(100)]', '|-10%-[a(50%)]', 'C:a.centerY(25%).height(10)']);
    layout.solve({ width: 400, height: 400 });
    expect(a.frame).toEqual({ x: 10, y: 20, width: 50, height: 10 });
  });

  test('a live metric takes part in arithmetic as it is now', () => {
    const live = { get: () => 7, on: () => () => {} };
    expect(equationsOf('[a(2*live+1)]', { metrics: { live } })).toEqual(['a.width == 15']);
    expect(errorOf('[a(b*live)]', { metrics: { live } }).reason).toMatch('Only a fixed number');
  });
});

describe('frames in a root of 200 by 100', () => {
  test.each([
    ['|~[a(100)]~|', { a: [50, 0, 100, 0] }],
    ['|~[a(10)]~[b(20)]~[c(50)]~|', { a: [30, 0, 10, 0], b: [70, 0, 20, 0], c: [120, 0, 50, 0] }],
    ['V:|~(10%)~[a]~|', { a: [0, 10, 0, 80] }],
    ['|~[a(500@750)]~|', { a: [0, 0, 200, 0] }],
    ['|~(>=15)~[a(500@750)]~|', { a: [15, 0, 170, 0] }],
    ['|~[a(100)]~|\n|~[b(20)]~|', { a: [50, 0, 100, 0], b: [90, 0, 20, 0] }],
    ['HV:|~[a(40)]~|', { a: [80, 30, 40, 40] }],
    ['|[a(30)]-(b)-[b]|', { b: [115, 0, 85, 0] }],
    ['|[a(30)]->[b(40)]|', { a: [0, 0, 30, 0], b: [160, 0, 40, 0] }],
    ['|[a(150)]->[b(150)]|', { b: [50, 0, 150, 0] }],
    ['|-[a,b]-|', { a: [20, 0, 160, 0], b: [20, 0, 160, 0] }],
    ['|[a(50)][c1..3]|', { c1: [50, 0, 150, 0], c2: [50, 0, 150, 0], c3: [50, 0, 150, 0] }],
    ['[c09..10(7)]', { c09: [0, 0, 7, 0], c10: [0, 0, 7, 0] }],
    ['[a,b(7),c(9),title]', { a: [0, 0, 7, 0], b: [0, 0, 7, 0], c: [0, 0, 9, 0], title: [0, 0, 0, 0] }],
    ['HV:|[a]|', { a: [0, 0, 200, 100] }],
    [
      'V:|[col:[a(30)][b]]|\n|-[col]-|',
      { col: [20, 0, 160, 100], a: [20, 0, 160, 30], b: [20, 30, 160, 70] },
    ],
    ['|[col]|\nV:[col(50):-[a]-2-]|', { col: [0, 50, 200, 50], a: [0, 58, 200, 40] }],
    ['V:|[col:[a(20)][row:[b]]]|\n|[col]|', { row: [0, 20, 200, 80], b: [0, 20, 200, 80] }],
    [
      'V:|[col:[row(20)][c]]|\n[row:[a][b(a)]]\n|[col]|',
      { a: [0, 0, 100, 20], b: [100, 0, 100, 20], c: [0, 20, 200, 80] },
    ],
    ['HV:|[g:~[a(20)]~]|', { a: [90, 40, 20, 20] }],
    ['// a note\r\n\r\n  |[a(b/2)][b(100)] // [c(9)]\rV:[a(1)]//', { a: [0, 0, 50, 1], c: [0, 0, 0, 0] }],
  ])('%j', (format, expected) => {
    expect(framesOf(format)).toMatchObject(expected);
  });

  test('spacers, percentages and groups mirror', () => {
    const format = '|-10%-[row:[a(20)]~[b(30)]~]-10-|';
    const mirrored = { a: [160, 0, 20, 0], b: [70, 0, 30, 0], row: [10, 0, 170, 0] };
    expect(framesOf(format, {}, 'rtl')).toMatchObject(mirrored);
    expect(framesOf(format, { direction: 'rightToLeft' })).toMatchObject(mirrored);
    expect(framesOf(format, { direction: 'leftToRight' }, 'rtl')).toMatchObject({
      a: [20, 0, 20, 0],
      b: [100, 0, 30, 0],
    });
  });

  test('each constraint names its own line, and a comment alone makes none', () => {
    const added = layoutOfNames().addVisualFormat(['[a(1)] // one\n V:[a(2)]', '// nothing']);
    expect(added.map(({ origin }) => origin)).toEqual(['[a(1)]', 'V:[a(2)]']);
  });
});

describe('groups', () => {
  test('a group is a guide beside its members, which later calls can name', () => {
    const layout = new Layout();
    const card = layout.addView('card');
    const a = layout.addView('a', { parent: card });
    layout.addVisualFormat(['HV:|[card(80)]', 'V:|[col:[a]]|']);
    layout.addVisualFormat(['|-[col]-|', 'Z:|-4-[col]']);
    layout.solve({ width: 200, height: 100 });
    expect(layout.guide('col').parent).toBe(card);
    expect(a.frame).toEqual({ x: 8, y: 0, width: 64, height: 80 });
    expect(a.settings.zIndex).toBe(4);
  });

  test('a guide that has the name already is the group, and survives a bad format', () => {
    const layout = layoutOfNames();
    const col = layout.addGuide('col');
    expect(() => layout.addVisualFormat('[col:[a][nobody]]')).toThrow('nobody');
    layout.addVisualFormat('[col:[a]]');
    expect(layout.guides).toEqual([col]);
  });
});

describe('depth', () => {
  const depthsAfter = (...calls) => {
    const layout = layoutOfNames();
    for (const formats of calls) layout.addVisualFormat(formats);
    return Object.fromEntries(
      layout.views.flatMap(({ name, settings: { zIndex } }) =>
        zIndex === undefined ? [] : [[name, zIndex]],
      ),
    );
  };

  test.each([
    ['Z:|[a][b]', { a: 0, b: 1 }],
    ['Z:|-[a]-[b]|', { a: 1, b: 2 }],
    ['Z:|[a]-10-[c1..2][b]', { a: 0, c1: 10, c2: 10, b: 11 }],
    ['Z:[b][c]\nZ:[a][b]', { a: 0, b: 1, c: 2 }],
    ['Z:[a][b]->[c]', { a: 0, b: 1, c: 0 }],
    ['Z:[a][g][title]\n[g:[b][h:[c]]]', { a: 0, b: 1, c: 1, title: 2 }],
  ])('%j', (format, expected) => {
    expect(depthsAfter(format)).toEqual(expected);
  });

  test('a later call builds on the depths that views have', () => {
    expect(depthsAfter('Z:[a][b]', 'Z:[b][c]')).toEqual({ a: 0, b: 1, c: 2 });
  });
});

describe('errors', () => {
  test.each([
    ['[a(b/0)]', 5, 'divides by zero'],
    ['[a(b*c)]', 5, 'Only a fixed number can follow "*"'],
    ['[a(b.widht)]', 5, 'is not an anchor. Did you mean "width"?'],
    ['[a(b.width.top)]', 11, 'Nothing can follow'],
    ['[a(b.top)]', 3, 'a.width is a size and b.top is a vertical position'],
    ['[a]-(c.left)-[b]', 5, 'c.left is a horizontal position'],
    ['C:a.left(b.top)', 9, 'cannot be related'],
    ['C:a.centreX(b)', 4, 'Did you mean "centerX"?'],
    ['C:a', 3, 'Expected an anchor'],
    ['C:a.top', 7, 'Expected a list'],
    ['[c3..1]', 1, 'A range counts up'],
    ['[a..3]', 1, 'A range counts up'],
    ['[c1..4]', 1, '"c4" in "[c1..4]" is not a view'],
    ['[a]~5[b]', 5, 'Expected "~" to close the gap'],
    ['[g:[a]', 6, 'Expected "]"'],
    ['[g:]', 3, 'Expected a view'],
    ['[a:[b]]', 1, '"a" is a view, and a group is a guide'],
    ['[g:[a]][g:[b]]', 8, 'already a group named "g"'],
    ['[g:[g]]', 1, 'holds itself'],
    ['[g:[a]][nobody]', 8, 'is not a view'],
    ['Z:[a(5)]', 3, 'A Z: line takes only'],
    ['Z:[a]~[b]', 5, 'A Z: line takes only'],
    ['Z:[a]-1.5-[b]', 5, 'A Z: line takes only'],
    ['[g:[c(1)]]\nZ:[a][b]\nZ:[b][a]', 26, '"a" would paint above itself'],
    ['[a]-\n[b]', 4, 'but the line ends'],
  ])('%j points at %i and adds nothing', (format, position, cause) => {
    const error = errorOf(format);
    expect(error.reason).toMatch(cause);
    expect(error.position).toBe(position);
  });

  test('only the faulty line is shown', () => {
    expect(caretOf(errorOf('[a]\n[b(]\n[c]'))).toEqual(['[b(]', '   ^']);
    expect(caretOf(errorOf('[a]\r[b(]\r[c]'))).toEqual(['[b(]', '   ^']);
  });

  test('a bad string takes back the good ones before it', () => {
    expect(errorOf(['V:|[col:[a][b]]|', 'Z:[a][b]', '[nobody]']).format).toBe('[nobody]');
  });

  test.each([
    ['a range', '[c1..99999999999]', 'at most 10000 views'],
    ["a range's name", `[${'c'.repeat(200)}1..9]`, 'at most 200 characters'],
    ['predicates', `[a(${'1,'.repeat(200_000)}1)]`, 'at most 100000 views and values'],
    ['many ranges', '[c1..10000]'.repeat(11), 'at most 100000 views'],
    ['nesting', '[g:'.repeat(50_000), 'at most 100 deep'],
    [
      'groups that name each other',
      Array.from({ length: 5000 }, (_, i) => `[g${i}:[g${i + 1}]]`).join('\n'),
      'nests over 100 deep',
    ],
    ['operators', `[a(b${'+b'.repeat(31)})]`, 'at most 30 operators'],
    ['pairs of views', `[${'a,'.repeat(999)}a][${'b,'.repeat(999)}b]`, 'more than 100000 constraints'],
    ['pairs in depth', `Z:[${'a,'.repeat(999)}a][${'b,'.repeat(999)}b]`, 'more than 100000 constraints'],
  ])('there is a limit on %s', (_, format, cause) => {
    expect(errorOf(format).reason).toMatch(cause);
  });
});
