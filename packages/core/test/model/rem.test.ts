import { Layout, LayoutError, parseVisualFormat, VisualFormatError } from '@mortise/core';
import {
  checkInsets,
  checkLengthValue,
  HostLayout,
  stackConstraints,
  toPixels,
} from '@mortise/core/internal';
import { describe, expect, test } from 'vitest';
import { framesOf } from '../support/frames.js';
import { seeded, seeds } from '../support/random.js';
import { outcomeOf, scalableLayout } from '../support/scalable-layout.js';

const SIZE = { width: 400, height: 300 };

function twoViews(options) {
  const layout = new Layout(options);
  return { layout, a: layout.addView('a'), b: layout.addView('b') };
}

function errorOf(run) {
  try {
    run();
  } catch (error) {
    return error;
  }
}

test('a layout in rem equals the same layout in pixels, whatever font sizes came before', () => {
  for (const seed of seeds(120)) {
    const random = seeded(seed);
    const layout = scalableLayout(seed);
    expect(outcomeOf(layout), `seed ${seed}`).toEqual(outcomeOf(scalableLayout(seed, 16)));
    for (let step = 0; step < 3; step++) {
      const size = (layout.rootFontSize = random.pick([10, 12.5, 16, 20, 32]));
      expect(outcomeOf(layout), `seed ${seed} at ${size}`).toEqual(outcomeOf(scalableLayout(seed, size)));
    }
  }
});

test('gaps and sizes follow the root font size at the next solve', () => {
  const { layout, a } = twoViews({ rootFontSize: 20 });
  layout.addVisualFormat(['H:|-1.5rem-[a]-12px-[b(2*1rem+4)]', 'V:|-.5REM-[a(1 rem*3)]']);
  layout.add(a.width.equalTo('10rem'));
  layout.solve(SIZE);
  expect(framesOf(layout, 'a', 'b')).toEqual([
    [30, 10, 200, 60],
    [242, 0, 44, 0],
  ]);
  layout.rootFontSize = 10;
  expect(a.frame.width).toBe(200);
  layout.solve(SIZE);
  expect(framesOf(layout, 'a', 'b')).toEqual([
    [15, 5, 100, 30],
    [127, 0, 24, 0],
  ]);
});

test('a description keeps its pixels and its rem apart, and prints both', () => {
  const { layout, a, b } = twoViews();
  const description = a.width.plus('1rem').equalTo(b.width.plus('1.5rem').plus('2px').times(2));
  expect([description.constant, description.rem]).toEqual([4, 2]);
  expect(String(description)).toBe('a.width == b.width * 2 + 2rem + 4');
  expect(String(layout.add(a.width.equalTo('10rem')))).toBe('a.width == 10rem');
  expect(String(a.top.minus('1rem'))).toBe('a.top - 1rem');
  expect(a.width.times(-1).equalTo(b.width.times(-2)).rem).toBe(0);
});

test('a constant reads in pixels, and assigning one replaces all of it', () => {
  const { layout, a } = twoViews();
  const pin = layout.add(a.width.minus(4).equalTo('2rem'));
  layout.rootFontSize = 20;
  expect(pin.constant).toBe(44);
  pin.constant = 44;
  layout.rootFontSize = 10;
  expect(pin.constant).toBe(44);
  pin.constant = '3rem';
  layout.rootFontSize = 30;
  layout.solve(SIZE);
  expect([pin.constant, a.frame.width]).toEqual([90, 90]);
});

test('margins and spacing read in pixels, and stay in rem through other changes', () => {
  const { layout, a, b } = twoViews();
  a.update({ margins: { top: '1rem' }, spacingAfter: '2rem' });
  const row = layout.addView('row', { stack: { spacing: '0.5rem', arranged: [a, b] } });
  a.hidden = true;
  b.remove();
  layout.rootFontSize = 20;
  expect(a.margins.insets).toEqual({ top: 20, leading: 8, bottom: 8, trailing: 8 });
  expect([a.settings.margins.top, a.settings.spacingAfter, row.stack.spacing]).toEqual([20, 40, 10]);
  expect(row.stack.arranged).toEqual([a]);
});

describe('a host layout', () => {
  test.each([
    ['a constraint', (layout, a, length) => layout.addAt(a.width.equalTo(length), 0, 0)],
    ['a constant', (layout, a, length) => (layout.addAt(a.width.equalTo(1), 0, 0).constant = length)],
    ['margins', (layout, a, length) => (layout.root.margins = { top: length })],
    ['spacingAfter', (layout, a, length) => layout.addView('b', { spacingAfter: length })],
    ['spacing', (layout, a, length) => (a.stack = { spacing: length })],
  ])('uses rem once %s does', (_, give) => {
    const layout = new HostLayout();
    const a = layout.addView('a');
    give(layout, a, '16px');
    expect(layout.usesRem).toBe(false);
    give(layout, a, '1rem');
    expect(layout.usesRem).toBe(true);
  });

  test('takes a new font size as a change of constants, and as none without rem', () => {
    const layout = new HostLayout();
    layout.enableStacks(stackConstraints);
    const [a, b] = ['a', 'b'].map((name) => layout.addView(name, { intrinsicSize: { width: 50 } }));
    const pin = layout.addAt(a.width.equalTo(5), 0, 0);
    layout.solve(SIZE);
    layout.rootFontSize = 18;
    expect(layout.changed).toBe(false);

    layout.addView('row', {
      margins: '1rem',
      stack: { spacing: '1rem', marginsRelative: true, arranged: [a, b] },
    });
    layout.setLength(pin, 4, 2);
    layout.solve(SIZE);
    const { structure } = layout;
    layout.rootFontSize = 20;
    expect(layout.changed).toBe(true);
    layout.solve(SIZE);
    expect([a.frame.width, b.frame.x, layout.structure]).toEqual([44, 84, structure]);
  });
});

test('a length has one spelling', () => {
  const spellings = [12, '12px', '1.50rem', '+.5REM', '-1e1rem', '0rem'];
  expect(spellings.map((each) => checkLengthValue(each, 'It'))).toEqual([
    12,
    12,
    '1.5rem',
    '0.5rem',
    '-10rem',
    0,
  ]);
  expect([12, '12px', '1.5rem'].map((each) => toPixels(each, 20))).toEqual([12, 12, 30]);
  expect(checkInsets({ top: '1.0rem', bottom: '2px' }, 8, 'It')).toEqual({
    top: '1rem',
    leading: 8,
    bottom: 2,
    trailing: 8,
  });
});

describe.each([
  ['2em', 'em'],
  ['50%', '%'],
  ['-1.5vw', 'vw'],
])('%s is refused by its unit', (length, unit) => {
  test.each([
    ['equalTo', ({ a }) => a.width.equalTo(length)],
    ['minus', ({ a }) => a.top.minus(length)],
    ['inset', ({ a }) => a.edges.inset({ top: length })],
    ['center', ({ a }) => a.center.plus({ y: length })],
    ['size', ({ a }) => a.size.atMost(length)],
    ['a constant', ({ pin }) => (pin.constant = length)],
    ['margins', ({ a }) => a.update({ spacingAfter: '1rem', margins: length })],
    ['spacingAfter', ({ a }) => a.update({ margins: '1rem', spacingAfter: length })],
    ['spacing', ({ a }) => a.update({ margins: '1rem', stack: { spacing: length } })],
    ['a metric', ({ layout }) => layout.addVisualFormat('|-gap-[a]', { metrics: { gap: length } })],
  ])('in %s', (_, run) => {
    const { layout, a } = twoViews();
    const pin = layout.add(a.width.equalTo('1rem'));
    const { settings } = a;
    const error = errorOf(() => run({ layout, a, pin }));
    expect(error).toBeInstanceOf(LayoutError);
    expect(error.message).toContain(`The unit "${unit}" is unknown`);
    expect(error.message).toContain('px or rem');
    expect(layout.constraints.map(String)).toEqual(['a.width == 1rem']);
    expect(a.settings).toBe(settings);
  });
});

test.each([
  ['H:|-2vw-[a]', 5, 'The unit "vw" is unknown. Use px, rem or %.'],
  ['[a(>=2em)]', 6, 'The unit "em" is unknown'],
  ['[a(10@2rem)]', 6, 'A priority has no unit, but this one is in "rem"'],
  ['[a(10@gap)]', 6, 'but is "1rem"'],
  ['[a(b*2rem)]', 5, 'cannot be a multiplier'],
  ['[a(gap*b)]', 7, 'cannot be a multiplier'],
  ['[a(100/gap)]', 7, 'or a divisor'],
  ['[a(1rem*1rem)]', 8, 'cannot be a multiplier'],
  ['[a(1e9rem)]', 3, 'up to 1e8rem'],
  ['Z:[a]-1rem-[b]', 5, 'a whole number'],
])('%s is an error', (format, position, reason) => {
  const { layout } = twoViews();
  const error = errorOf(() => layout.addVisualFormat(format, { metrics: { gap: '1rem' } }));
  expect(error).toBeInstanceOf(VisualFormatError);
  expect([error.position, error.reason]).toEqual([position, expect.stringContaining(reason)]);
  expect(layout.constraints).toEqual([]);
});

test('rem and px are still names, and a number with no unit has none in the tree', () => {
  const { layout } = twoViews();
  layout.addView('px');
  const added = layout.addVisualFormat('[a(2*rem)]-rem-[b(px)]', { metrics: { rem: 10 } });
  expect(added.map(String)).toEqual(['a.width == 20', 'b.leading == a.trailing + 10', 'b.width == px.width']);
  expect(parseVisualFormat('[a(1e2)]').views[0].predicates[0].value).toStrictEqual({
    position: 3,
    value: 100,
    percent: false,
  });
});

test('a priority, a multiplier or a font size cannot be in rem, and nothing can leave the range', () => {
  const { layout, a } = twoViews();
  expect(() => a.width.times('2rem')).toThrow(/multiplier of a.width .* "2rem"/);
  expect(() => a.width.equalTo(1, { priority: '2rem' })).toThrow(/priority .* "2rem"/);
  expect(() => layout.add(a.width.equalTo(a.height.plus('1e8rem').times(2)))).toThrow('up to 1e8rem');
  for (const size of [0, -1, NaN, Infinity, 10001, '16', '1rem', undefined])
    expect(() => (layout.rootFontSize = size)).toThrow('The root font size must be a number above 0');
  expect([layout.rootFontSize, layout.constraints]).toEqual([16, []]);
});
