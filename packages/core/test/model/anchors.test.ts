import { Layout } from '@mortise/core';
import { expect, test } from 'vitest';
import { addViews, framesOf } from '../support/frames.js';

const SIZE = { width: 400, height: 200 };

function solved(constrain, options) {
  const layout = new Layout(options);
  const [a, b, c] = addViews(layout, { a: [40, 20], b: [60, 30], c: [20, 10] });
  layout.add(constrain({ a, b, c, root: layout.root, layout }));
  layout.solve(SIZE);
  return layout;
}

test('the shorthands relate edges, centres and sizes', () => {
  const layout = solved(({ a, b, c, root }) => [
    a.edges.equalTo(root.edges.inset({ top: 5, leading: 10, trailing: 30 }), { id: 'pin' }),
    b.center.equalTo(root.center.plus({ x: 10 })),
    b.size.equalTo(root.size.times(0.25)),
    c.size.equalTo(70),
    c.edges.atMost(b.edges.inset(-10)),
  ]);
  expect(framesOf(layout, 'a', 'b', 'c')).toEqual([
    [10, 5, 360, 195],
    [160, 75, 100, 50],
    [150, 65, 70, 70],
  ]);
  expect(layout.constraint('pin.trailing').constant).toBe(-30);
});

test('anchors add up, and a distance between positions is a size', () => {
  const layout = solved(({ a, b, c, root }) => [
    a.left.equalTo(100),
    b.right.equalTo(root.right),
    c.centerX.equalTo(a.right.plus(b.left).times(0.5)),
    c.height.equalTo(a.width.plus(b.width).minus(5)),
    a.height.equalTo(b.left.minus(a.right)),
    b.top.equalTo(a.top.plus(c.height)),
  ]);
  expect(framesOf(layout, 'a', 'b', 'c')).toEqual([
    [100, 0, 40, 200],
    [340, 95, 60, 30],
    [230, 0, 20, 95],
  ]);
});

test('right to left mirrors leading and trailing, but not left, right or centerX', () => {
  const layout = solved(
    ({ a, b, c, root }) => [
      a.leading.equalTo(root.margins.leading.plus(5)),
      b.left.equalTo(root.margins.left.plus(5)),
      c.centerX.equalTo(root.centerX.times(0.5).plus(5)),
    ],
    { direction: 'rtl', margins: { leading: 10, trailing: 30 } },
  );
  expect(framesOf(layout, 'a', 'b', 'c').map(([x]) => x)).toEqual([345, 35, 95]);
  layout.direction = 'ltr';
  layout.solve(SIZE);
  expect(framesOf(layout, 'a', 'b', 'c').map(([x]) => x)).toEqual([15, 15, 95]);
});

test.each([
  ['ltr', 0],
  ['rtl', 160],
])("%s, a view that nothing positions sits at its parent's top leading corner", (direction, x) => {
  const layout = solved(
    ({ a, b, c, root }) => {
      a.parent = b;
      return [
        b.center.equalTo(root),
        b.width.equalTo(200),
        a.trailing.atMost(b.trailing),
        c.bottom.atMost(b.top),
      ];
    },
    { direction },
  );
  expect(framesOf(layout, 'a', 'c')).toEqual([
    [x, 0, 40, 20],
    [x === 0 ? 0 : 380, 0, 20, 10],
  ]);
});

test('a guide takes part like a view, and margins can be changed', () => {
  const layout = solved(({ a, b, layout, root }) => {
    const gap = layout.addGuide('gap');
    return [
      gap.leading.equalTo(root.margins.leading),
      gap.width.equalTo(b.width),
      a.leading.equalTo(gap.trailing),
    ];
  });
  expect(layout.view('a').frame.x).toBe(80);
  layout.root.margins = 0;
  layout.solve(SIZE);
  expect([layout.view('a').frame.x, layout.guide('gap').frame.width]).toEqual([60, 60]);
});

test('the first baseline keeps its distance from the top, and the last from the bottom', () => {
  const layout = solved(({ a, b, c }) => {
    b.update({ firstBaseline: 12, lastBaseline: 26 });
    return [
      b.top.equalTo(50),
      b.height.equalTo(100),
      a.bottom.equalTo(b.firstBaseline),
      c.lastBaseline.equalTo(b.lastBaseline),
    ];
  });
  expect(framesOf(layout, 'a', 'c').map(([, y]) => y)).toEqual([42, 136]);
});

test('both sides of the container can be fitted', () => {
  const layout = solved(({ a, root }) => a.edges.equalTo(root.margins));
  layout.solve();
  expect(framesOf(layout, 'root')).toEqual([[0, 0, 80, 60]]);
});

test('a frame is the same object until the view moves', () => {
  const layout = solved(({ b, root }) => b.right.equalTo(root.right));
  const [a, b] = ['a', 'b'].map((name) => layout.view(name).frame);
  layout.solve({ ...SIZE, width: 500 });
  expect(layout.view('a').frame).toBe(a);
  expect([b.x, layout.view('b').frame.x]).toEqual([340, 440]);
});
