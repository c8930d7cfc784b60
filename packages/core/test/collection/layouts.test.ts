import { Arrangement, flowLayout, gridLayout, listLayout, waterfallLayout } from '@mortise/core/collection';
import { describe, expect, test } from 'vitest';
import { seeded, seeds } from '../support/random.js';

const viewport = { width: 320, height: 400 };
const framesOf = (arrangement) =>
  Array.from({ length: arrangement.count }, (_, i) => {
    const { x, y, width, height } = arrangement.frameOf(i);
    return [x, y, width, height];
  });
const arrange = (layout, items, more) => new Arrangement(layout, { items, viewport, ...more });
const nothingMeasured = () => ({ items: new Map(), headers: new Map(), footers: new Map() });

test('a list stacks items at the full width', () => {
  const list = arrange(listLayout({ itemSize: (n) => n, lineSpacing: 2, inset: 10 }), [30, 40]);
  expect(framesOf(list)).toEqual([
    [10, 10, 300, 30],
    [10, 42, 300, 40],
  ]);
  expect(list.contentSize).toEqual({ width: 320, height: 92 });
});

test('a grid fits as many columns as the least width allows', () => {
  expect(framesOf(arrange(gridLayout({ minColumnWidth: 101, aspectRatio: 5 }), [1, 2, 3]))).toEqual([
    [0, 0, 155, 31],
    [165, 0, 155, 31],
    [0, 41, 155, 31],
  ]);
});

test('columns of a fractional width leave no seams', () => {
  const frames = framesOf(arrange(gridLayout({ columns: 3, itemSpacing: 0 }), [1, 2, 3], { scale: 1 }));
  expect(frames.map(([x, , width]) => [x, x + width])).toEqual([
    [0, 107],
    [107, 213],
    [213, 320],
  ]);
});

test('a waterfall puts each item in the shortest column', () => {
  const waterfall = arrange(waterfallLayout({ columns: 2, itemSize: (n) => n }), [100, 20, 30, 60, 5]);
  expect(framesOf(waterfall).map(([x, y]) => [x, y])).toEqual([
    [0, 0],
    [165, 0],
    [165, 30],
    [165, 70],
    [0, 110],
  ]);
  expect(waterfall.contentSize.height).toBe(130);
});

test('a waterfall that is measured upwards keeps what is below, and ends as if the sizes had been given', () => {
  for (const seed of seeds(5)) {
    const { int } = seeded(seed);
    const heights = Array.from({ length: 300 }, () => int(10, 300));
    const measured = nothingMeasured();
    const waterfall = arrange(waterfallLayout({ columns: 3, estimatedItemSize: int(20, 400) }), heights, {
      measured,
    });
    const measure = (items, inView) => {
      for (const i of items) measured.items.set(i, { width: 100, height: heights[i] });
      waterfall.update({ items, sections: [], inView });
    };
    const fromLast = (first) =>
      framesOf(waterfall)
        .slice(first)
        .map(([x, y]) => [x, y - waterfall.frameOf(299).y]);
    measure([...heights.keys()].slice(280));
    for (let first = 280; first > 0; first -= 4) {
      const before = fromLast(first);
      measure([first - 4, first - 3, first - 2, first - 1], [first]);
      if (first > 30) expect(fromLast(first)).toEqual(before);
      const top = waterfall.frameOf(first).y;
      const expected = framesOf(waterfall).flatMap(([, y, , h], i) =>
        y < top + 300 && y + h > top ? [i] : [],
      );
      expect([...waterfall.framesIn({ x: 0, y: top, width: 320, height: 300 }).keys()]).toEqual(expected);
    }
    expect(framesOf(waterfall)).toEqual(
      framesOf(arrange(waterfallLayout({ columns: 3, itemSize: (n) => n }), heights)),
    );
  }
});

test('a layout of your own needs only a content size and frames', () => {
  const stairs = {
    prepare: ({ count }) => ({
      contentSize: { width: 320, height: count * 10 },
      frameOf: (i) => ({ x: i, y: i * 10, width: 10, height: 10 }),
    }),
  };
  const found = arrange(stairs, Array(50).fill(0)).framesIn({ x: 0, y: 25, width: 320, height: 20 });
  expect([...found.keys()]).toEqual([2, 3, 4]);
});

describe.each([
  ['flow', (o, size) => flowLayout({ ...o, itemSize: size ?? 'auto' })],
  ['list', (o, size) => listLayout({ ...o, itemSize: size ? (item) => item.height : 'auto' })],
  ['grid', (o, size) => gridLayout({ ...o, itemSize: size ? (item) => item.height : 'auto' })],
  [
    'waterfall',
    (o, size) => waterfallLayout({ ...o, columns: 3, itemSize: size ? (item) => item.height : 'auto' }),
  ],
])('%s', (_, make) => {
  const options = { headerSize: 25, footerSize: 5, inset: 7, lineSpacing: 3 };
  const randomSections = ({ int, pick }) =>
    Array.from({ length: int(1, 3) }, () => ({
      items: Array.from({ length: pick([0, 1, 30, 700]) }, () => ({
        width: int(10, 150),
        height: int(10, 150),
      })),
    }));

  test('finds the items that a test of every frame finds', () => {
    for (const seed of seeds(20)) {
      const random = seeded(seed);
      const arrangement = new Arrangement(
        make(options, (item) => item),
        { sections: randomSections(random), viewport },
      );
      const frames = framesOf(arrangement);
      for (let round = 0; round < 10; round++) {
        const top = random.int(-300, arrangement.contentSize.height | 0);
        const expected = frames.flatMap(([, y, , height], i) =>
          y < top + 300 && y + height > top ? [i] : [],
        );
        expect([...arrangement.framesIn({ x: 0, y: top, width: 320, height: 300 }).keys()]).toEqual(expected);
      }
    }
  });

  test('measured in any order, ends as if the sizes had been given', () => {
    for (const seed of seeds(12)) {
      const random = seeded(seed);
      const sections = randomSections(random);
      const sizes = sections.flatMap(({ items }) => items);
      const measured = nothingMeasured();
      const arrangement = new Arrangement(make(options), { sections, viewport, measured, scale: 1 });
      const waiting = [...sizes.keys()];
      while (waiting.length > 0) {
        const items = waiting.splice(random.int(0, waiting.length - 1), random.int(1, 40));
        for (const i of items) measured.items.set(i, sizes[i]);
        arrangement.update({ items, sections: [] });
      }
      const given = new Arrangement(
        make(options, (item) => item),
        { sections, viewport, scale: 1 },
      );
      expect(framesOf(arrangement)).toEqual(framesOf(given));
      expect(arrangement.contentSize.height).toBeCloseTo(given.contentSize.height);
      expect(framesOf(new Arrangement(make(options), { sections, viewport, measured, scale: 1 }))).toEqual(
        framesOf(given),
      );
    }
  });

  test('a measurement costs as many look-ups among 200,000 items as among 10,000', () => {
    const [few, many] = [10_000, 200_000].map((count) => {
      const sizes = new Map();
      let lookUps = 0;
      const items = { keys: () => sizes.keys(), get: (i) => (lookUps++, sizes.get(i)) };
      const arrangement = arrange(make(options), Array(count).fill(0), {
        measured: { ...nothingMeasured(), items },
      });
      lookUps = 0;
      sizes.set(500, { width: 140, height: 140 });
      arrangement.update({ items: [500], sections: [] });
      return lookUps;
    });
    expect(many).toBeLessThanOrEqual(few + 10);
  });

  test('copes with no items, and with no room', () => {
    expect(arrange(make({}), []).contentSize.height).toBe(0);
    const squeezed = arrange(make(options), [1, 2, 3], { viewport: { width: 0, height: 0 } });
    expect(framesOf(squeezed).flat().every(Number.isFinite)).toBe(true);
  });
});

test.each([
  [
    () => flowLayout({ itemSize: { width: -1, height: 5 } }),
    'itemSize.width must not be negative, but is -1.',
  ],
  [() => flowLayout({ lineSpacing: NaN }), 'lineSpacing must be a finite number, but is NaN.'],
  [() => flowLayout({ itemSpaceing: 1 }), 'Did you mean "itemSpacing"?'],
  [
    () => arrange(flowLayout({ itemSize: () => undefined }), [1]),
    'itemSize.width of item 0 in section 0 must be',
  ],
  [
    () => arrange(listLayout({ itemSize: (n) => n }), [1, NaN]),
    'itemSize of item 1 in section 0 must be a finite',
  ],
  [
    () => arrange(listLayout({ itemSize: (n) => n }), [-1]),
    'itemSize of item 0 in section 0 must not be negative',
  ],
  [() => arrange(listLayout({ headerSize: () => -4 }), []), 'headerSize of section 0 must not be negative'],
  [() => gridLayout({ columns: 0 }), 'columns must be a whole number from 1 to 1000, but is 0.'],
  [() => arrange(gridLayout({ aspectRatio: () => 0 }), [1]), 'aspectRatio of item 0 in section 0 must be'],
  [() => arrange(flowLayout, []), 'such as flowLayout() returns, but is a function.'],
  [() => arrange(listLayout(), [1]).frameOf(1), 'There is no item 1 among 1 items.'],
  [
    () =>
      arrange({ prepare: () => ({ frameOf: () => ({ x: 0, y: NaN, width: 1, height: 1 }) }) }, [1]).frameOf(
        0,
      ),
    'The y of item 0 must be a finite number',
  ],
])('bad input %# is refused by name', (run, message) => {
  expect(run).toThrow(message);
});
