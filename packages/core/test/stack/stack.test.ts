import { Layout } from '@mortise/core';
import { describe, expect, test } from 'vitest';
import { expectSameFrames } from '../support/expectations.js';
import { addViews, framesOf } from '../support/frames.js';
import { seeded, seeds } from '../support/random.js';

function stackOf(sizes, stack, size, options) {
  const layout = new Layout(options);
  const view = layout.addView('stack', { stack: { ...stack, arranged: addViews(layout, sizes) } });
  layout.add(view.edges.equalTo(layout.root));
  layout.solve(size);
  expect(layout.conflicts).toEqual([]);
  return layout;
}

describe.each(['horizontal', 'vertical'])('%s', (axis) => {
  const turn = ([along, across]) => (axis === 'horizontal' ? [along, across] : [across, along]);
  const run = (stack, along = 400) => {
    const [width, height] = turn([along, 100]);
    const layout = stackOf(
      { a: turn([40, 20]), b: turn([100, 60]), c: turn([60, 40]) },
      { axis, spacing: 20, ...stack },
      { width, height },
    );
    return framesOf(layout, 'a', 'b', 'c').map(([x, y, w, h]) =>
      turn([
        [x, w],
        [y, h],
      ]),
    );
  };

  test.each([
    [
      'fill',
      400,
      [
        [0, 200],
        [220, 100],
        [340, 60],
      ],
    ],
    [
      'fill',
      190,
      [
        [0, 0],
        [20, 90],
        [130, 60],
      ],
    ],
    [
      'fillEqually',
      400,
      [
        [0, 120],
        [140, 120],
        [280, 120],
      ],
    ],
    [
      'fillProportionally',
      400,
      [
        [0, 72],
        [92, 180],
        [292, 108],
      ],
    ],
    [
      'equalSpacing',
      400,
      [
        [0, 40],
        [140, 100],
        [340, 60],
      ],
    ],
    [
      'equalSpacing',
      220,
      [
        [0, 20],
        [40, 100],
        [160, 60],
      ],
    ],
    [
      'equalCentering',
      400,
      [
        [0, 40],
        [145, 100],
        [340, 60],
      ],
    ],
  ])('%s in %d', (distribution, room, expected) => {
    expect(run({ distribution }, room).map(([along]) => along)).toEqual(expected);
  });

  test.each([
    [
      'fill',
      [
        [0, 100],
        [0, 100],
        [0, 100],
      ],
    ],
    [
      'leading',
      [
        [0, 20],
        [0, 60],
        [0, 40],
      ],
    ],
    [
      'top',
      [
        [0, 20],
        [0, 60],
        [0, 40],
      ],
    ],
    [
      'center',
      [
        [40, 20],
        [20, 60],
        [30, 40],
      ],
    ],
    [
      'trailing',
      [
        [80, 20],
        [40, 60],
        [60, 40],
      ],
    ],
    [
      'bottom',
      [
        [80, 20],
        [40, 60],
        [60, 40],
      ],
    ],
  ])('aligned %s', (alignment, expected) => {
    expect(run({ alignment }).map(([, across]) => across)).toEqual(expected);
  });
});

const TEXTS = { a: [40, 20, { firstBaseline: 15 }], b: [40, 60, { firstBaseline: 25, lastBaseline: 50 }] };

test.each([
  ['firstBaseline', [10, 0]],
  ['lastBaseline', [75, 40]],
])('aligned %s, the group rests against its edge', (alignment, tops) => {
  expect(framesOf(stackOf(TEXTS, { alignment }, { height: 100 }), 'a', 'b').map(([, y]) => y)).toEqual(tops);
});

test('baseline-relative gaps run from one baseline to the next', () => {
  expect(framesOf(stackOf(TEXTS, { axis: 'vertical', baselineRelative: true, spacing: 40 }), 'b')).toEqual([
    [0, 30, 40, 60],
  ]);
});

test.each([
  ['vertical', 15, 70],
  ['horizontal', 25, 50],
])("a %s stack's baselines are its views'", (axis, first, last) => {
  const layout = stackOf(TEXTS, { axis, alignment: 'top' });
  const [marker, stack] = [layout.addGuide('marker'), layout.view('stack')];
  layout.add([marker.top.equalTo(stack.firstBaseline), marker.bottom.equalTo(stack.lastBaseline)]);
  layout.solve();
  expect([marker.frame.y, marker.frame.height]).toEqual([first, last - first]);
  layout.view('b').hidden = true;
  layout.solve();
  expect([marker.frame.y, marker.frame.height]).toEqual([15, 0]);
});

test('custom and negative spacing, margins and right to left', () => {
  const layout = stackOf(
    { a: [40, 20, { spacingAfter: 30 }], b: [40, 20], c: [40, 20] },
    { spacing: -5, marginsRelative: true },
    {},
    { direction: 'rtl' },
  );
  expect(framesOf(layout, 'stack', 'a', 'b', 'c')).toEqual([
    [0, 0, 161, 36],
    [113, 8, 40, 20],
    [43, 8, 40, 20],
    [8, 8, 40, 20],
  ]);
});

test('spacers take the spare room before empty views, and share it', () => {
  const spacer = [undefined, undefined, { spacer: true }];
  const layout = stackOf(
    { s1: spacer, a: [40, 20, { hugging: 1 }], s2: spacer, empty: [] },
    {},
    { width: 240 },
  );
  expect(framesOf(layout, 's1', 'a', 's2', 'empty').map(([, , width]) => width)).toEqual([100, 40, 100, 0]);
});

test('ties follow the arranged order, through nested stacks', () => {
  const layout = stackOf({ inner: [], c: [10, 10] }, {}, { width: 100 });
  const [a, b] = addViews(layout, { a: [10, 10], b: [10, 10] });
  layout.view('inner').stack = { arranged: [b, a] };
  layout.solve({ width: 100 });
  expect(framesOf(layout, 'b', 'a', 'c').map(([, , width]) => width)).toEqual([80, 10, 10]);
});

test('a hidden view waits in the middle of its gap, and its required size and content are no conflict', () => {
  const layout = stackOf({ a: [40, 20], b: [40, 90, { hidden: true }], c: [40, 20] }, { spacing: 10 });
  const b = layout.view('b');
  layout.add([b.width.equalTo(70), layout.addView('inner', { parent: b }).edges.equalTo(b.margins)]);
  layout.solve();
  expect([layout.conflicts, framesOf(layout, 'stack', 'b')]).toEqual([
    [],
    [
      [0, 0, 90, 20],
      [45, 0, 0, 20],
    ],
  ]);
});

test.each([[{}], [{ a: [40, 20, { hidden: true }] }]])(
  'a stack with nothing to show fits in nothing, and fills anything',
  (sizes) => {
    expect(framesOf(stackOf(sizes, { spacing: 10 }), 'stack')).toEqual([[0, 0, 0, 0]]);
    expect(framesOf(stackOf(sizes, { spacing: 10 }, { width: 50, height: 30 }), 'stack')).toEqual([
      [0, 0, 50, 30],
    ]);
  },
);

test("after any changes, nested stacks have a fresh layout's frames", () => {
  for (const seed of seeds(60)) {
    const random = seeded(seed);
    const style = () => ({
      axis: random.pick(['horizontal', 'vertical']),
      distribution: random.pick([
        'fill',
        'fill',
        'fillEqually',
        'fillProportionally',
        'equalSpacing',
        'equalCentering',
      ]),
      alignment: random.pick(['fill', 'leading', 'center', 'trailing']),
      spacing: random.int(0, 3) * 4,
    });
    const settings = () => ({
      intrinsicSize: random.chance(0.8)
        ? { width: random.int(1, 6) * 10, height: random.int(1, 3) * 10 }
        : {},
      hidden: random.chance(0.15),
      spacer: random.chance(0.1),
    });
    const stacks = {
      outer: { style: style(), arranged: ['inner'] },
      inner: { style: style(), arranged: [] },
    };
    const leaves = new Map();
    const apply = (layout, name) =>
      (layout.view(name).stack = {
        ...stacks[name].style,
        arranged: stacks[name].arranged.map((each) => layout.view(each)),
      });
    const build = () => {
      const layout = new Layout();
      for (const [name, options] of [['outer'], ['inner'], ...leaves]) layout.addView(name, options);
      for (const name in stacks) apply(layout, name);
      layout.add(layout.view('outer').edges.equalTo(layout.root));
      return layout;
    };
    const layout = build();
    for (let step = 0; step < 15; step++) {
      const [name, leaf] = [random.pick(['outer', 'inner']), random.pick([...leaves.keys()])];
      const { arranged } = stacks[name];
      const edit = leaf === undefined ? 0 : random.int(0, 5);
      if (edit <= 1) {
        layout.addView(`v${step}`, {
          ...leaves.set(`v${step}`, settings()).get(`v${step}`),
          parent: layout.view(name),
        });
        arranged.splice(random.int(0, arranged.length), 0, `v${step}`);
      } else if (edit === 2) layout.view(leaf).update(leaves.set(leaf, settings()).get(leaf));
      else if (edit === 3) arranged.reverse();
      else if (edit === 4) stacks[name].style = style();
      else {
        layout.view(leaf).remove();
        leaves.delete(leaf);
        for (const stack of Object.values(stacks))
          stack.arranged = stack.arranged.filter((other) => other !== leaf);
      }
      if (edit !== 2 && edit !== 5) apply(layout, name);
      const size = { width: random.pick([undefined, 100, 400]), height: random.pick([undefined, 200]) };
      const fresh = build();
      for (const each of [layout, fresh]) each.solve(size);
      expectSameFrames(layout, fresh, `seed ${seed}, step ${step}`);
    }
  }
});
