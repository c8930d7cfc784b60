import { Layout, parseVisualFormat } from '@mortise/core';
import { describe, expect, test } from 'vitest';
import { caretOf, equationsOf, errorOf, framesOf } from './formats.js';

describe('pieces', () => {
  test.each([
    ['[a]', []],
    ['[a(80)]', ['a.width == 80']],
    ['H:[a(80)]', ['a.width == 80']],
    ['V:[a(80)]', ['a.height == 80']],
    ['[a][b]', ['b.leading == a.trailing']],
    ['[a]-[b]', ['b.leading == a.trailing + 8']],
    ['V:[a]-[b]', ['b.top == a.bottom + 8']],
    ['|[a]|', ['a.leading == root.leading', 'root.trailing == a.trailing']],
    ['|-[a]-|', ['a.leading == root.margins.leading', 'root.margins.trailing == a.trailing']],
    ['V:|-12-[a]-pad-|', ['a.top == root.top + 12', 'root.bottom == a.bottom + 5']],
    ['[a]-(>=10)-[b]', ['b.leading >= a.trailing + 10']],
    ['[a]-(>=10,<=40@750)-[b]', ['b.leading >= a.trailing + 10', 'b.leading <= a.trailing + 40 @750']],
    ['[a]-(>=10)-|', ['root.trailing >= a.trailing + 10']],
    ['[a(>=80,<=90)]', ['a.width >= 80', 'a.width <= 90']],
    ['[a(==b)]', ['a.width == b.width']],
    ['V:[a(<=b)]', ['a.height <= b.height']],
    ['[a(>=pad@750)]', ['a.width >= 5 @750']],
    [
      '[a(0@low,1@high,2@fitting,3@required)]',
      ['a.width == 0 @250', 'a.width == 1 @750', 'a.width == 2 @50', 'a.width == 3'],
    ],
    ['[a(1@pad,2@999.5)]', ['a.width == 1 @5', 'a.width == 2 @999.5']],
    ['[a(.5,1e2,2.,+3)]', ['a.width == 0.5', 'a.width == 100', 'a.width == 2', 'a.width == 3']],
    ['[a]-(-1)-[b]', ['b.leading == a.trailing - 1']],
    ['[a]--1-[b]', ['b.leading == a.trailing - 1']],
  ])('%s', (format, expected) => {
    expect(equationsOf(format, { metrics: { pad: 5 } })).toEqual(expected);
  });

  test('constraints come out in reading order, each naming its string', () => {
    const format = '|-1-[a(2,3)]-4-[b(5)]-6-|';
    const layout = new Layout();
    for (const name of 'ab') layout.addView(name);
    const added = layout.addVisualFormat([format, 'V:[a(7)]']);
    expect(added.map(({ constant }) => constant)).toEqual([1, 2, 3, 4, 5, 6, 7]);
    expect(added).toEqual(layout.constraints);
    expect(layout.findConstraints({ origin: format })).toHaveLength(6);
  });

  test('"|" is the parent of the view beside it, with that parent\'s margins', () => {
    const layout = new Layout();
    const card = layout.addView('card');
    const a = layout.addView('a', { parent: card });
    layout.addVisualFormat(['|-[card]-|', 'V:|[card]|', '|-[a]-|', 'V:|-3-[a]|']);
    layout.solve({ width: 200, height: 100 });
    expect(card.frame).toEqual({ x: 20, y: 0, width: 160, height: 100 });
    expect(a.frame).toEqual({ x: 8, y: 3, width: 144, height: 97 });
  });
});

describe('what real code writes', () => {
  test.each([
    ['[a]-0@999-[b]', ['b.leading == a.trailing @999']],
    ['[a]->=0-[b]', ['b.leading >= a.trailing']],
    ['[a]-<=pad@low-|', ['root.trailing <= a.trailing + 5 @250']],
    ['[_7][left(_7)]', ['left.leading == _7.trailing', 'left.width == _7.width']],
    ['[a(=80)]', ['a.width == 80']],
    [
      ' V : | - 4 - [ a ( >= 80 @ 10 ) ] - [ b ] ',
      ['a.top == root.top + 4', 'a.height >= 80 @10', 'b.top == a.bottom + 8'],
    ],
    ['[標題(1)]', ['標題.width == 1']],
  ])('%s', (format, expected) => {
    expect(equationsOf(format, { metrics: { pad: 5 } })).toEqual(expected);
  });
});

describe('options', () => {
  test('a metric wins over a view of the same name', () => {
    expect(equationsOf('[a(b)]', { metrics: { b: 3 } })).toEqual(['a.width == 3']);
  });

  test('what every object inherits is no metric', () => {
    expect(errorOf('[a(toString)]', { metrics: {} }).reason).toMatch('is not a metric or a view');
  });

  test('align makes anchors of the other axis equal across the chain', () => {
    expect(equationsOf('[a][b][c]', { align: ['top', 'height'] }).slice(2)).toEqual([
      'b.top == a.top',
      'c.top == a.top',
      'b.height == a.height',
      'c.height == a.height',
    ]);
    expect(equationsOf('V:[a][b]', { align: 'centerX' }).at(-1)).toBe('b.centerX == a.centerX');
  });

  test.each([
    ['ltr', undefined, [10, 45]],
    ['rtl', undefined, [160, 135]],
    ['rtl', 'leadingToTrailing', [160, 135]],
    ['ltr', 'leftToRight', [10, 45]],
    ['rtl', 'leftToRight', [10, 45]],
    ['ltr', 'rightToLeft', [160, 135]],
    ['rtl', 'rightToLeft', [160, 135]],
  ])('in an %s layout, the direction %s puts the views at %j', (layoutDirection, direction, xs) => {
    const { a, b } = framesOf(
      ['|-10-[a(30)]-(>=5,0@1)-[b(20)]', 'V:|-7-[a]'],
      { direction },
      layoutDirection,
    );
    expect([a[0], b[0], a[1]]).toEqual([...xs, 7]);
  });

  test('an unknown direction is refused', () => {
    expect(errorOf('[a]', { direction: 'leftToRigth' }).message).toMatch('Did you mean "leftToRight"?');
  });
});

describe('errors', () => {
  test.each([
    ['V|[a]|', ' ^', 'Expected a colon after "V", but found "|".'],
    ['[a(w][b]', '    ^', 'Expected ")" to close the list, but found "]".'],
    ['[a(>30)]', '   ^', '">" is not a relation. Use ==, <= or >=.'],
    ['[a]->30-[b]', '    ^', '">" is not a relation. Use ==, <= or >=.'],
    ['H:|-165-|', '        ^', 'Expected a view, such as [title], but found "|".'],
    ['|-[a]-]', '      ^', 'Expected a view or "|", but found "]".'],
    ['H:|-[titel]-|', '     ^', '"titel" in "H:|-[titel]-|" is not a view. Did you mean "title"?'],
    ['|-pda-[a]', '  ^', '"pda" in "|-pda-[a]" is not a metric or a view. Did you mean "pad"?'],
    ['[a(1@hihg)]', '     ^', '"hihg" in "[a(1@hihg)]" is not a metric or a priority. Did you mean "high"?'],
    ['[a(1@0)]', '     ^', 'A priority must be above 0 and at most 1000, but is 0.'],
    ['[a(1@1001)]', '     ^', 'A priority must be above 0 and at most 1000, but is 1001.'],
    ['[a(1@-5)]', '     ^', 'A priority must be above 0 and at most 1000, but is -5.'],
    ['[a(1@big)]', '     ^', /The priority "big" must be above 0 and at most 1000.* but is 2000/],
    ['[a(nan)]', '   ^', 'The metric "nan" must be a finite number, but is NaN.'],
    ['[a(1e999)]', '   ^', /must be a finite number, but is Infinity/],
    ['[a]-5[b]', '     ^', 'Expected "-" to close the gap, but found "[".'],
    ['[a', '  ^', 'Expected "]" to close the view, but the string ends.'],
    ['[a]|[b]', '    ^', 'Expected nothing after the closing "|", but found "[".'],
    ['', '^', 'Expected a view, such as [title], but the string ends.'],
  ])('%j shows the string, a caret and the cause', (format, caret, cause) => {
    const error = errorOf(format, { metrics: { pad: 5, big: 2000, nan: NaN } });
    expect(error.name).toBe('VisualFormatError');
    expect(error.reason).toMatch(cause);
    expect(error.position).toBe(caret.length - 1);
    expect(error.message).toBe(`[mortise] ${error.reason}\n${format}\n${caret}`);
  });

  test.each([
    ['[a][b]', 'leading', 'A horizontal chain cannot be aligned by leading'],
    ['V:[a][b]', 'lastBaseline', 'A vertical chain cannot be aligned by lastBaseline'],
    ['[a][b]', 'centreY', 'Did you mean "centerY"?'],
  ])('%s cannot be aligned by %s', (format, align, cause) => {
    const error = errorOf(format, { align });
    expect(error.reason).toMatch(cause);
    expect(caretOf(error)).toEqual([format, '^']);
  });

  test('a long string is cut down to the part round the caret', () => {
    const [shown, caret] = caretOf(errorOf(`${'[a]'.repeat(500)}?${'[a]'.repeat(500)}`));
    expect(shown.length).toBeLessThan(130);
    expect(shown[caret.length - 1]).toBe('?');
  });

  test('something other than a string is refused', () => {
    expect(() => parseVisualFormat(5)).toThrow('A format must be a string, but is 5.');
  });
});
