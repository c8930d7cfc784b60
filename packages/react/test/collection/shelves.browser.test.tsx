import { compositionalLayout, gridLayout, listLayout, shelfLayout } from '@mortise/react/collection';
import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { byId, frames } from '../support/page.js';
import { cell, mounted, range, real, rect, row, scrollTo, show, until } from './harness.js';

const shelf = shelfLayout({ itemSize: { width: 90, height: 100 }, itemSpacing: 10 });
const shelves = (count, length = 1000) =>
  range(count).map((key) => ({ key, items: range(length, key * 1000) }));
const shelfOf = (key) => cell(key).closest('[data-shelf]');
const focused = () => Number(document.activeElement.querySelector('[id]')?.id.slice(1));
const style = { scrollbarWidth: 'none' };

async function slide(key, offset) {
  shelfOf(key).scrollLeft = offset;
  await frames();
}

async function press(...keys) {
  for (const key of keys) await real('keyboard', key);
}

describe('a shelf', () => {
  test('scrolls by itself, and mounts only what is near the view', async () => {
    show({ sections: shelves(50), layout: shelf, overscan: 50, style });
    expect(mounted()).toEqual(range(5).flatMap((s) => range(4, s * 1000)));
    expect(shelfOf(0).scrollWidth).toBe(99_990);
    await slide(1000, 50_020);
    expect([rect(1500), rect(0), rect(2000)]).toEqual([
      [-20, 100, 90, 100],
      [0, 0, 90, 100],
      [0, 200, 90, 100],
    ]);
    expect(mounted().filter((key) => key >= 1000 && key < 2000)).toEqual(range(5, 1499));
  });

  test('keeps its offset when it scrolls away, is hidden, or changes places', async () => {
    const sections = shelves(50);
    const { update } = show({ sections, layout: shelf, style });
    await slide(0, 730);
    await scrollTo(3000);
    expect(cell(7)).toBeNull();
    await scrollTo(0);
    expect(rect(7)[0]).toBe(-30);
    update({ hidden: true });
    await frames();
    update({ hidden: false });
    await frames();
    expect(rect(7)[0]).toBe(-30);
    update({ sections: [sections[1], sections[0], ...sections.slice(2)] });
    await frames();
    expect([rect(7), rect(1000)[0]]).toEqual([[-30, 100, 90, 100], 0]);
  });

  test('is restored with the view, in the first paint, whatever was inserted', async () => {
    const sections = shelves(50);
    const { handle, unmount } = show({ sections, layout: shelf, style });
    await slide(0, 730);
    await scrollTo(2050);
    await slide(21_000, 50_020);
    const saved = JSON.parse(JSON.stringify(handle.getScrollState()));
    unmount();
    const changed = sections.with(21, { key: 21, items: [-1, ...sections[21].items] });
    const initialScrollState = { ...saved, shelves: [null, { key: 'gone', offset: 5 }, ...saved.shelves] };
    show({ sections: changed, layout: shelf, style, initialScrollState });
    expect(rect(21_500)).toEqual([-20, 50, 90, 100]);
    await scrollTo(0);
    expect(rect(7)[0]).toBe(-30);
  });

  test('holds what is in view through an insert before it, and stays within a shorter shelf', async () => {
    const { update } = show({ items: range(100), layout: shelf, style });
    await slide(0, 730);
    update({ items: range(120, -20) });
    expect(rect(7)[0]).toBe(-30);
    update({ items: range(5, 500) });
    await frames();
    expect(rect(504)[0]).toBe(210);
  });

  test.each([
    ['start', 0],
    ['center', 105],
    ['end', 210],
  ])('scrollToItem puts an item of a far shelf at the %s', (align, x) => {
    const { handle } = show({ sections: shelves(50), layout: shelf, style });
    act(() => handle.scrollToItem(30_600, { align }));
    expect(rect(30_600)[0]).toBe(x);
  });

  test('a smooth scroll arrives, and a shelf too long for a browser reaches its end', async () => {
    const { handle } = show({ items: range(200_000), layout: shelf, style, transition: { duration: 0.1 } });
    act(() => handle.scrollToItem(20, { behavior: 'smooth' }));
    expect(rect(0)[0]).toBe(0);
    await until(() => cell(20) && rect(20)[0] === 0);
    await slide(20, 1e9);
    expect(rect(199_999)[0]).toBeCloseTo(210, 0);
  });

  test('right to left, it starts at the right', async () => {
    show({ items: range(100), layout: shelf, dir: 'rtl', style });
    await slide(0, -730);
    expect(rect(8)[0]).toBe(140);
  });

  test('is as high as its highest measured cell', async () => {
    show({
      sections: shelves(2),
      layout: shelfLayout({ itemSize: { width: 90, height: 'auto' }, inset: 12 }),
      renderItem: (item) => <div id={`c${item}`} style={{ height: item === 20 ? 90 : 60 }} />,
      style,
    });
    expect(rect(1000)).toEqual([12, 96, 90, 60]);
    await slide(0, 1900);
    expect(rect(1000)[1]).toBe(126);
  });

  test('takes its items’ sizes from a function that knows the room', () => {
    const itemSize = (item, { available }) => ({ width: available / (item + 2), height: 40 + item * 10 });
    show({ items: range(3), layout: shelfLayout({ itemSize, inset: 30, itemSpacing: 5 }), style });
    expect(range(3).map(rect)).toEqual([
      [30, 30, 120, 40],
      [155, 30, 80, 50],
      [240, 30, 60, 60],
    ]);
    expect([shelfOf(0).scrollWidth, shelfOf(0).offsetHeight]).toEqual([330, 120]);
  });

  test('cuts off no cell while the sections move', async () => {
    const sections = shelves(3, 5);
    const { update } = show({ sections, layout: shelf, style, transition: { duration: 60 } });
    update({ sections: sections.slice(1) });
    await frames();
    const { x, y } = byId('root').getBoundingClientRect();
    expect(document.elementFromPoint(x + 40, y + 180)).toBe(cell(1000));
  });

  test('needs a width for its items', () => {
    expect(() => shelfLayout({ itemSize: { width: 'auto', height: 40 } })).toThrow(
      /itemSize.width of a shelf.*"auto"/,
    );
  });
});

describe('keyboard', () => {
  test('arrows go along a shelf and to the cell below, and Tab stops once', async () => {
    show({ sections: shelves(9), layout: shelf, style });
    const [before, after] = range(2).map(() => document.createElement('input'));
    byId('root').before(before);
    byId('root').after(after);
    before.focus();
    await press('{Tab}');
    // Firefox stops at the view's own scroller too.
    if (document.activeElement === byId('root')) await press('{Tab}');
    await press(...Array(5).fill('{ArrowRight}'));
    expect([focused(), rect(5)[0]]).toEqual([5, 210]);
    await press('{ArrowDown}');
    expect(focused()).toBe(1002);
    await press('{Tab}');
    expect(document.activeElement).toBe(after);
  });

  test('an item moves from a shelf to a list, and keeps the focus', async () => {
    const layout = compositionalLayout((index) => (index === 0 ? shelf : listLayout({ itemSize: 40 })));
    const { update } = show({
      sections: shelves(2, 3),
      layout,
      style,
      onReorder: ({ sections }) => update({ sections }),
    });
    row(1).focus();
    await press(' ', '{ArrowRight}', '{ArrowDown}', ' ');
    expect([focused(), row(1).tabIndex, shelfOf(1), rect(1)]).toEqual([1, 0, null, [0, 100, 300, 40]]);
  });
});

test('sections with layouts of their own follow one another, each with its header', async () => {
  const layouts = {
    shelf,
    grid: gridLayout({ columns: 3, itemSpacing: 0, lineSpacing: 0 }),
    list: listLayout({ pinHeaders: true }),
  };
  show({
    sections: ['shelf', 'grid', 'list'].map((key, s) => ({ key, items: range(s === 1 ? 4 : 100, s * 1000) })),
    layout: compositionalLayout((_, { key }) => layouts[key]),
    renderHeader: ({ key }) => <div id={key} style={{ height: 20 }} />,
    style,
  });
  expect([rect(1), rect(1003), rect(2001)]).toEqual([
    [100, 20, 90, 100],
    [0, 240, 100, 100],
    [0, 380, 300, 20],
  ]);
  await scrollTo(600);
  expect(byId('list').getBoundingClientRect().top).toBe(byId('root').getBoundingClientRect().top);
});
