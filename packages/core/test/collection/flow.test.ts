import { Arrangement, flowLayout } from '@mortise/core/collection';
import { describe, expect, test } from 'vitest';
import cases from '../cases/flow.json';
import { seeded, seeds } from '../support/random.js';

const rect = (frame) => frame && [frame.x, frame.y, frame.width, frame.height];
const bySize = ([width, height]) => ({ width, height });
const framesOf = (arrangement) =>
  Array.from({ length: arrangement.count }, (_, i) => rect(arrangement.frameOf(i)));
const arrange = (options, items, width, more) =>
  new Arrangement(flowLayout({ itemSize: bySize, ...options }), {
    items,
    viewport: { width, height: 400 },
    ...more,
  });

describe.each(cases)(
  '$name',
  ({ input, frames, headers = [], footers = [], contentSize = {}, tolerance }) => {
    const sizes = input.sections.flatMap(({ items }) => items);
    const allEqual = sizes.every((size) => String(size) === String(sizes[0]));

    test.each(allEqual ? ['function', 'constant'] : ['function'])('matches UIKit with a %s size', (kind) => {
      const { top, left, bottom, right } = input.sectionInset;
      const layout = flowLayout({
        axis: input.direction,
        itemSize: kind === 'function' ? bySize : bySize(sizes[0]),
        itemSpacing: input.itemSpacing,
        lineSpacing: input.lineSpacing,
        inset: { top, leading: left, bottom, trailing: right },
        headerSize: (section) => input.sections[section].headerSize,
        footerSize: (section) => input.sections[section].footerSize,
      });
      const arrangement = new Arrangement(layout, { ...input, direction: 'ltr', scale: 2 });
      const compare = (actual, expected) =>
        expected?.forEach((value, i) => expect(Math.abs(actual[i] - value)).toBeLessThanOrEqual(tolerance));

      frames.flat().forEach((expected, i) => compare(rect(arrangement.frameOf(i)), expected));
      headers.forEach((expected, s) => compare(rect(arrangement.sectionAt(s).header), expected));
      footers.forEach((expected, s) => compare(rect(arrangement.sectionAt(s).footer), expected));
      expect(arrangement.contentSize).toMatchObject(contentSize);
    });
  },
);

test('items are 50 by 50 and 10 apart by default', () => {
  const arrangement = new Arrangement(flowLayout(), {
    items: [1, 2, 3],
    viewport: { width: 110, height: 9 },
  });
  expect(framesOf(arrangement)).toEqual([
    [0, 0, 50, 50],
    [60, 0, 50, 50],
    [0, 60, 50, 50],
  ]);
});

test.each([
  ['leading', [0, 40, 0]],
  ['center', [10, 50, 20]],
  ['trailing', [20, 60, 40]],
])('lines can be packed to the %s', (alignment, xs) => {
  expect(
    framesOf(
      arrange(
        { alignment },
        [
          [30, 20],
          [40, 20],
          [60, 20],
        ],
        100,
      ),
    ).map(([x]) => x),
  ).toEqual(xs);
});

test('right to left mirrors x', () => {
  const arrangement = arrange(
    { inset: { leading: 5 } },
    [
      [30, 20],
      [40, 20],
    ],
    100,
    { direction: 'rtl' },
  );
  expect(framesOf(arrangement).map(([x]) => x)).toEqual([65, 15]);
  expect([...arrangement.framesIn({ x: 60, y: 0, width: 40, height: 9 }).keys()]).toEqual([0]);
});

test('an exact fit of fractional widths counts', () => {
  expect(arrange({ itemSpacing: 0.1 }, Array(3).fill([33.3, 10]), 100.1).contentSize.height).toBe(10);
});

test('rounding does not accumulate', () => {
  const arrangement = arrange({ lineSpacing: 0 }, Array(1001).fill([100, 10.3]), 100, { scale: 3 });
  expect(arrangement.frameOf(1000).y).toBe(10300);
  expect(arrangement.frameOf(1).y).toBe(31 / 3);
});

test('one constant size gives the frames that a function does', () => {
  for (const seed of seeds(100)) {
    const { int } = seeded(seed);
    const size = [int(1, 150), int(1, 80)];
    const options = { itemSpacing: int(0, 20), lineSpacing: int(0, 20), inset: int(0, 20) };
    const rest = [Array(int(0, 40)).fill(size), int(0, 400) + 0.37, { scale: 2 }];
    expect(framesOf(arrange({ ...options, itemSize: bySize(size) }, ...rest))).toEqual(
      framesOf(arrange(options, ...rest)),
    );
  }
});
