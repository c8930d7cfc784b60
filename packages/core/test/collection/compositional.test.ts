import { Arrangement, compositionalLayout, gridLayout, listLayout } from '@mortise/core/collection';
import { expect, test } from 'vitest';

const viewport = { width: 300, height: 400 };
const sections = [7, 0, 12].map((length) => ({ items: Array.from({ length }, (_, i) => i) }));

test.each(['vertical', 'horizontal'])(
  'one layout for every section gives that layout’s frames, %s',
  (axis) => {
    const grid = gridLayout({ axis, columns: (section) => section + 1, inset: 8, itemSize: 'auto' });
    const measured = {
      items: new Map([[2, { width: 33, height: 33 }]]),
      headers: new Map(),
      footers: new Map(),
    };
    const [whole, composed] = [grid, compositionalLayout(() => grid, { axis })].map(
      (layout) => new Arrangement(layout, { viewport, sections, measured, hasHeaders: true, scale: 1 }),
    );
    measured.items.set(9, { width: 210, height: 210 });
    measured.headers.set(1, { width: 15, height: 15 });
    const read = (arrangement) => {
      arrangement.update({ items: [9], sections: [1] });
      const frames = arrangement.framesIn({ x: 100, y: 100, width: 2500, height: 2500 });
      return [arrangement.contentSize, frames, [0, 1, 2].map((section) => arrangement.sectionAt(section))];
    };
    expect(read(composed)).toEqual(read(whole));
  },
);

test('a layout of one’s own can lay out a section', () => {
  const steps = {
    prepare: ({ count }) => ({
      contentSize: { width: 300, height: count * 5 },
      frameOf: (index) => ({ x: index * 5, y: index * 5, width: 5, height: 5 }),
    }),
  };
  const layout = compositionalLayout((index) => (index === 2 ? steps : listLayout({ itemSize: 10 })));
  const arrangement = new Arrangement(layout, { viewport, sections });
  expect([...arrangement.framesIn({ x: 0, y: 81, width: 300, height: 3 })]).toEqual([
    [9, { x: 10, y: 80, width: 5, height: 5 }],
  ]);
});

test.each([
  [undefined, /layout of section 0 must be one such as listLayout\(\) returns, but is undefined/],
  [listLayout({ axis: 'horizontal' }), /layout of section 0 must be vertical.*use shelfLayout/],
])('a section’s layout that will not do is named', (layout, message) => {
  expect(
    () =>
      new Arrangement(
        compositionalLayout(() => layout),
        { viewport, sections },
      ),
  ).toThrow(message);
});
