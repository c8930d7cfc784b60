import { describe, expect, test } from 'vitest';
import { drivePage } from './drive-page.js';

const { page, read, mount, eventually, frames, dragMouse, press, finger } = drivePage({
  context: { hasTouch: true, viewport: { width: 600, height: 700 } },
});
const FOCUSED = 'document.activeElement.textContent';
const SAID = `document.querySelector('[aria-live]').textContent`;
const LIFTED = `document.querySelector('[data-dragging]')?.textContent`;
const SELECTED = `[...document.querySelectorAll('[aria-selected=true] [id]')].map(({ id }) => Number(id.slice(1)))`;

describe('mouse', () => {
  test('the cell lifts and follows, the others reflow, and the drop is reported once', async () => {
    await mount({ wiggle: true, selectionMode: 'single' });
    await dragMouse([50, 50], [160, 170]);
    await eventually(`[rect('c0'), rect('c1').map((n) => Math.round(n / 10) + 0)]`).toEqual([
      [107.5, 117.5, 105, 105],
      [0, 0, 10, 10],
    ]);
    expect(await read('moves')).toEqual([]);
    expect(await read('document.getAnimations().length')).toBeGreaterThan(10);
    await page().mouse.up();
    await eventually(`rect('c0')`).toEqual([100, 100, 100, 100]);
    expect(await read('moves')).toEqual([[0, 0, 0, 0, 4]]);
    expect(await read('order[0].slice(0, 6)')).toEqual([1, 2, 3, 4, 0, 5]);
    expect(await read(`[document.getAnimations().length, ${SELECTED}]`)).toEqual([0, []]);
  });

  test('Escape cancels, and a drop where it began reports nothing', async () => {
    await mount();
    await dragMouse([50, 50], [250, 150]);
    await press('Escape');
    await page().mouse.up();
    await eventually(`[rect('c0'), rect('c5')]`).toEqual([
      [0, 0, 100, 100],
      [200, 100, 100, 100],
    ]);
    await dragMouse([50, 50], [250, 150], [50, 50]);
    await page().mouse.up();
    expect(await read('moves')).toEqual([]);
  });

  test('an item can refuse to move, and a place can refuse an item', async () => {
    await mount({ fixed: [0], barred: [0] });
    await dragMouse([50, 50], [250, 150]);
    expect(await read(LIFTED)).toBeUndefined();
    await page().mouse.up();
    await dragMouse([250, 50], [50, 50]);
    await page().mouse.up();
    expect(await read('order[0].slice(0, 3)')).toEqual([0, 2, 1]);
  });

  test('an edge scrolls, and the dragged cell stays mounted', async () => {
    await mount();
    await dragMouse([50, 50], [250, 395]);
    await eventually('handle.element.scrollTop').toBe(1600);
    await frames(2);
    await page().mouse.up();
    expect(await read('moves')).toEqual([[0, 0, 0, 0, 59]]);
  });

  test('it crosses sections, into an empty one and to the end of another', async () => {
    await mount({ counts: [2, 0, 1], style: { height: 600 } });
    await dragMouse([50, 80], [50, 145]);
    await page().mouse.up();
    await eventually('order').toEqual([[1], [0], [2]]);
    await eventually(`rect('c1')`).toEqual([0, 30, 100, 100]);
    await dragMouse([50, 80], [550, 80], [250, 500]);
    await page().mouse.up();
    await eventually('order').toEqual([[], [0], [2, 1]]);
  });

  test('it works inside a scrolled ancestor, which scrolls to show a hidden edge', async () => {
    await mount({ counts: [12], outer: 300 });
    await read('outer.scrollTop = 150');
    await dragMouse([50, 100], [150, 200]);
    await eventually(`rect('c0')`).toEqual([97.5, 147.5, 105, 105]);
    await page().mouse.move(150, 295);
    await eventually('outer.scrollTop').toBeGreaterThanOrEqual(299);
    await frames(2);
    await page().mouse.up();
    expect(await read('moves')).toEqual([[0, 0, 0, 0, 10]]);
  });

  test('a small item held over a large one swaps once, and back on a turn', async () => {
    await mount({ counts: [3], layout: ['listLayout'], heights: [30, 200, 30] });
    await dragMouse([50, 15], [50, 60], [50, 61], [50, 120]);
    await eventually(`rect('c1')[1]`).toBe(0);
    await page().mouse.move(50, 10, { steps: 4 });
    await eventually(`rect('c1')[1]`).toBe(30);
    await page().mouse.up();
  });

  test('in the page scroller, the window scrolls at its edge and the drop lands under the pointer', async () => {
    await mount({ scroller: 'window', style: { height: 'auto', marginTop: 100 } });
    await dragMouse([50, 150], [150, 698]);
    await eventually('scrollY').toBeGreaterThanOrEqual(1400);
    await page().mouse.move(150, 350, { steps: 4 });
    await page().mouse.up();
    expect(await read('moves')).toEqual([[0, 0, 0, 0, 49]]);
    await read('scrollTo(0, 0)');
  });

  test('right to left, it follows the pointer', async () => {
    await mount({ dir: 'rtl' });
    await dragMouse([250, 50], [40, 50]);
    await eventually(`rect('c0')[0]`).toBe(-12.5);
    await page().mouse.up();
    expect(await read('moves')).toEqual([[0, 0, 0, 0, 2]]);
  });

  test('a drag outlives new data, and ends if its item goes', async () => {
    await mount();
    await dragMouse([50, 50], [250, 50]);
    await read('setSections([{ key: 0, items: [0, 1, 2, 3] }])');
    await eventually(`[${LIFTED}, order[0].length, rect('c2')[0]]`).toEqual(['Tile 0', 4, 100]);
    await read('setSections([{ key: 0, items: [1, 2, 3] }])');
    await eventually(LIFTED).toBeUndefined();
    await page().mouse.up();
    expect(await read('moves')).toEqual([]);
  });

  test('clicks toggle, and Shift selects a range', async () => {
    await mount({ selectionMode: 'multiple' });
    for (const id of ['#c0', '#c1', '#c0', '#c4']) await page().click(id);
    await page().click('#c6', { modifiers: ['Shift'] });
    expect(await read(SELECTED)).toEqual([1, 4, 5, 6]);
  });
});

describe('shelves', () => {
  const layout = ['shelfLayout', { itemSize: { width: 100, height: 100 }, itemSpacing: 0 }];
  const OFFSETS = `[...document.querySelectorAll('[data-shelf]')].slice(0, 2).map((shelf) => shelf.scrollLeft)`;

  test('a sideways wheel or swipe scrolls the shelf, and an upright wheel the view', async () => {
    await mount({ counts: Array(9).fill(30), layout, longPressDelay: 20_000 });
    await page().mouse.move(150, 80);
    await page().mouse.wheel(0, 10);
    await eventually('handle.element.scrollTop').toBe(10);
    await page().mouse.move(100, 60);
    await page().mouse.wheel(250, 0);
    await eventually(`[${OFFSETS}, rect('c3')[0]]`).toEqual([[250, 0], 50]);
    const touch = await finger();
    await touch('touchStart', 280, 200);
    for (const x of [250, 190, 130, 70]) await touch('touchMove', x, 200);
    await touch('touchEnd');
    await eventually(`${OFFSETS}[1]`).toBeGreaterThan(150);
  });

  test('a cell is dragged to another shelf, which scrolls at its edge', async () => {
    await mount({ counts: [5, 6], layout });
    await dragMouse([50, 80], [150, 210], [298, 210]);
    await eventually(OFFSETS).toEqual([0, 400]);
    await eventually(`rect('c0')`).toEqual([245.5, 157.5, 105, 105]);
    await page().mouse.up();
    expect(await read('moves')).toEqual([[0, 0, 0, 1, 6]]);
    await eventually(`rect('c0')`).toEqual([200, 160, 100, 100]);
  });
});

describe('touch', () => {
  test('a long press lifts the cell, and moving it does not scroll', async () => {
    await mount();
    const touch = await finger();
    await touch('touchStart', 150, 250);
    await eventually(LIFTED).toBe('Tile 7');
    for (const y of [230, 200, 170, 150]) await touch('touchMove', 150, y);
    await eventually(`rect('c4')`).toEqual([200, 100, 100, 100]);
    await touch('touchEnd');
    await eventually('[moves, handle.element.scrollTop]').toEqual([[[7, 0, 7, 0, 4]], 0]);
  });

  test('a touch that the system takes away cancels', async () => {
    await mount();
    const touch = await finger();
    await touch('touchStart', 50, 150);
    await eventually(LIFTED).toBe('Tile 3');
    await touch('touchMove', 250, 150);
    await touch('touchCancel');
    await eventually(`[rect('c3'), moves]`).toEqual([[0, 100, 100, 100], []]);
  });

  test('a plain swipe scrolls', async () => {
    await mount({ longPressDelay: 20_000 });
    const touch = await finger();
    await touch('touchStart', 150, 350);
    for (const y of [320, 260, 200, 140]) await touch('touchMove', 150, y);
    await touch('touchEnd');
    await eventually('handle.element.scrollTop').toBeGreaterThan(150);
    expect(await read(`[${LIFTED}, moves]`)).toEqual([undefined, []]);
  });
});

describe('keyboard', () => {
  test('arrows move the focus by geometry, and the grid is one tab stop', async () => {
    await mount({ counts: [500] });
    await page().focus('#after');
    const visited = [];
    for (const key of [
      'Shift+Tab',
      'ArrowRight',
      'ArrowDown',
      'ArrowRight',
      'ArrowRight',
      'ArrowUp',
      'PageDown',
      'End',
      'ArrowUp',
      'Home',
      'Tab',
    ]) {
      await press(key);
      visited.push((await read(FOCUSED)).replace('Tile ', ''));
      if (key === 'End') expect(await read(`rect('c499')`)).toEqual([100, 300, 100, 100]);
    }
    expect(visited.join(' ')).toBe('0 1 4 5 6 3 15 499 496 0 After');
  });

  test('in a waterfall, down stays in the column', async () => {
    await mount({ counts: [5], layout: ['waterfallLayout', { columns: 2, itemSize: 50 }], dir: 'rtl' });
    await read('handle.focusItem(0)');
    await press('ArrowLeft', 'ArrowDown');
    expect(await read(FOCUSED)).toBe('Tile 3');
  });

  test('Space selects, Shift extends, Control+A takes all and Escape clears', async () => {
    await mount({ counts: [6], selectionMode: 'multiple' });
    await read('handle.focusItem(1)');
    await press('Space', 'Shift+ArrowDown', 'Shift+ArrowLeft');
    expect(await read(SELECTED)).toEqual([1, 2, 3]);
    await press('Control+a');
    expect(await read(SELECTED)).toEqual([0, 1, 2, 3, 4, 5]);
    await press('Escape');
    expect(await read(SELECTED)).toEqual([]);
  });

  test('a move is announced at each step, and keeps the focus', async () => {
    await mount();
    await read('handle.focusItem(0)');
    await press('Space');
    expect(await read(SAID)).toMatch(/^Picked up Tile 0, position 1 of 60\./);
    await press('ArrowRight', ...Array(6).fill('ArrowDown'));
    expect(await read(SAID)).toBe('Tile 0 moved to position 20 of 60.');
    await press('Space');
    expect(await read(`[${SAID}, ${FOCUSED}, moves]`)).toEqual([
      'Dropped Tile 0 at position 20 of 60.',
      'Tile 0',
      [[0, 0, 0, 0, 19]],
    ]);
    await eventually(`rect('c0')`).toEqual([100, 300, 100, 100]);
  });

  test('a move passes through an empty section; Escape and Tab cancel it', async () => {
    await mount({ counts: [2, 0, 2], fixed: [3] });
    await read('handle.focusItem(1)');
    await press('Enter', 'ArrowDown');
    expect(await read(SAID)).toBe('Tile 1 moved to position 1 of 1 in section 2 of 3.');
    await press('ArrowDown', 'Escape');
    expect(await read(SAID)).toBe('Cancelled. Tile 1 is back at position 2 of 2 in section 1 of 3.');
    await press('Enter', 'ArrowLeft', 'Tab');
    await read('handle.focusItem(3)');
    await press('Space');
    expect(await read(`[${SAID}, ${LIFTED}, moves]`)).toEqual(['Tile 3 cannot be moved.', undefined, []]);
  });

  test('a move steps over a place that refuses it', async () => {
    await mount({ barred: [1] });
    await read('handle.focusItem(0)');
    await press('Space', 'ArrowRight', 'Space');
    expect(await read('moves')).toEqual([[0, 0, 0, 0, 2]]);
  });
});
