import { Layout, LayoutError } from '@mortise/core';
import { expect, test } from 'vitest';
import { framesOf } from '../support/frames.js';

const stranger = () => new Layout().addView('stranger');

test.each([
  ['invalid-number', 'NaN', ({ a }) => a.width.equalTo(NaN)],
  ['invalid-number', 'Infinity', ({ a }) => a.width.plus(Infinity)],
  ['invalid-number', 'The multiplier of a.width', ({ a }) => a.width.times(NaN)],
  ['invalid-number', 'between -1e12 and 1e12', ({ a }) => a.width.atMost(1e300)],
  ['invalid-number', '"12"', ({ pin }) => (pin.constant = '12')],
  ['invalid-number', 'size.width', ({ layout }) => layout.solve({ width: NaN })],
  ['invalid-number', 'must not be negative', ({ layout }) => layout.solve({ width: 10, height: -1 })],
  [
    'invalid-number',
    'c.intrinsicSize.height',
    ({ layout }) => layout.addView('c', { intrinsicSize: { height: Infinity } }),
  ],
  [
    'invalid-number',
    'a.margins.top',
    ({ a }) => a.update({ intrinsicSize: { width: 5 }, margins: { top: NaN } }),
  ],
  ['invalid-priority', 'but is 0', ({ a }) => a.width.equalTo(1, { priority: 0 })],
  ['invalid-priority', 'but is 1000.5', ({ pin }) => (pin.priority = 1000.5)],
  ['invalid-priority', 'a.hugging.vertical', ({ a }) => (a.hugging = { vertical: NaN })],
  [
    'mixed-axes',
    'a.left is a horizontal position and b.top is a vertical',
    ({ a, b }) => a.left.equalTo(b.top),
  ],
  ['mixed-axes', 'a.width is a size', ({ a, b }) => a.width.atLeast(b.left)],
  ['mixed-axes', 'b.centerY', ({ a, b }) => a.left.plus(b.centerY)],
  ['duplicate-name', '"a"', ({ layout }) => layout.addGuide('a')],
  ['duplicate-name', '"root"', ({ layout }) => layout.addView('root')],
  [
    'duplicate-name',
    '"pin"',
    ({ layout, a }) => layout.add([a.height.equalTo(9), a.top.equalTo(3, { id: 'pin' })]),
  ],
  [
    'foreign-view',
    '"stranger"',
    ({ layout, a }) => layout.add([a.height.equalTo(9), a.width.equalTo(stranger().width)]),
  ],
  ['foreign-view', '"stranger"', ({ a }) => (a.parent = stranger())],
  ['parent-cycle', '"a" cannot be a child of "b"', ({ a, b }) => (a.parent = b)],
  ['parent-cycle', 'itself', ({ a }) => (a.parent = a)],
  ['parent-cycle', '"b" cannot arrange "a"', ({ a, b }) => (b.stack = { arranged: [a] })],
  ['invalid-stack', 'twice', ({ a, b }) => (a.stack = { arranged: [b, b] })],
  [
    'invalid-stack',
    'vertical stack',
    ({ layout, a }) =>
      layout.addView('c', { stack: { axis: 'vertical', alignment: 'lastBaseline', arranged: [a] } }),
  ],
  ['invalid-argument', 'Did you mean "fillEqually"?', ({ a }) => (a.stack = { distribution: 'fillEqual' })],
  ['invalid-argument', 'such as view.width', ({ a, b }) => a.width.equalTo(b)],
  ['invalid-argument', 'such as { priority: 750 }', ({ a }) => a.width.equalTo(1, 750)],
  ['invalid-argument', 'made with equalTo', ({ layout, a }) => layout.add(a.width)],
  ['invalid-argument', 'root cannot be removed', ({ layout }) => layout.root.remove()],
  ['unknown-name', 'Did you mean "pin"?', ({ layout }) => layout.constraint('pni')],
  ['removed', '"gone"', ({ layout, gone }) => layout.add(gone.width.equalTo(1))],
])('%s, naming %s, leaves the layout as it was', (code, cause, act) => {
  const layout = new Layout();
  const a = layout.addView('a', { intrinsicSize: { width: 40, height: 20 } });
  const [b, gone] = ['b', 'gone'].map((name) => layout.addView(name, { parent: a }));
  gone.remove();
  const pin = layout.add(a.leading.equalTo(10, { id: 'pin' }));
  const state = () => {
    layout.solve({ width: 100, height: 100 });
    return [
      framesOf(layout, 'a', 'b'),
      layout.constraints.map(String),
      layout.views.map((view) => [view.name, view.parent.name]),
    ];
  };
  const before = state();
  expect(() => act({ layout, a, b, pin, gone })).toThrow(
    expect.objectContaining({ constructor: LayoutError, code, message: expect.stringContaining(cause) }),
  );
  expect(state()).toEqual(before);
});

test('views nest 1,000 deep, and one more is refused', () => {
  const layout = new Layout();
  let parent = layout.root;
  for (let i = 0; i < 1000; i++) {
    const view = layout.addView(`v${i}`, { parent });
    layout.add(view.edges.equalTo(parent.edges.inset(1)));
    parent = view;
  }
  layout.solve({ width: 3000, height: 3000 });
  expect(parent.frame.width).toBe(1000);
  expect(() => layout.addView('deeper', { parent })).toThrow('more than 1000 deep');
});
