import { describe, expect, test } from 'vitest';
import { drivePage } from './drive-page.js';

const { page, read, mount, eventually, dragMouse, finger } = drivePage({
  context: { hasTouch: true, viewport: { width: 600, height: 700 } },
});
const columns = { a: [1, 2, 3], b: [4, 5], c: [] };
const many = (from) => Array.from({ length: 40 }, (_, i) => from + i);
const LIFTED = `document.querySelector('[data-dragging]')?.textContent`;
const corner = (key) => `rect('c${key}').slice(0, 2)`;

describe('mouse', () => {
  test('both columns reflow, the card stays under the pointer, and the drop is reported once', async () => {
    await mount({ columns });
    await dragMouse([75, 25], [275, 75]);
    await eventually(`[${corner(2)}, ${corner(4)}, ${corner(5)}]`).toEqual([
      [0, 0],
      [200, 0],
      [200, 100],
    ]);
    await eventually(`rect('c1')`).toEqual([196.3, 48.8, 157.5, 52.5]);
    expect(await read(`[moves, document.querySelectorAll('#c1').length]`)).toEqual([[], 1]);
    await page().mouse.up();
    await eventually(`[rect('c1'), document.querySelector('[popover]')]`).toEqual([[200, 50, 150, 50], null]);
    expect(await read('[moves, columns]')).toEqual([
      [[1, 'a', 0, 'b', 1]],
      { a: [2, 3], b: [4, 1, 5], c: [] },
    ]);
  });

  test('nothing cuts the card off outside its column, and an empty column takes it', async () => {
    await mount({ columns });
    await dragMouse([75, 25], [475, 500]);
    await read(`void (document.getElementById('c1').style.pointerEvents = 'auto')`);
    await eventually('document.elementFromPoint(475, 500).id').toBe('c1');
    await page().mouse.up();
    expect(await read('columns')).toEqual({ a: [2, 3], b: [4, 5], c: [1] });
  });

  test('a card that comes back moves within its own column, and Escape undoes a visit', async () => {
    await mount({ columns });
    await dragMouse([75, 25], [275, 25], [75, 220]);
    await page().mouse.up();
    await eventually(corner(1)).toEqual([0, 100]);
    await dragMouse([75, 125], [275, 25]);
    await page().keyboard.press('Escape');
    await page().mouse.up();
    await eventually(`[${corner(1)}, ${corner(4)}]`).toEqual([
      [0, 100],
      [200, 0],
    ]);
    expect(await read('moves')).toEqual([[1, 'a', 0, 'a', 2]]);
  });

  test('a drop on a column that refuses it moves nothing, nor does one that is not stored', async () => {
    await mount({ columns, closed: ['c'], stores: false });
    await dragMouse([75, 25], [275, 25], [475, 125]);
    await page().mouse.up();
    expect(await read('moves')).toEqual([]);
    await eventually(corner(1)).toEqual([0, 0]);
    await dragMouse([75, 25], [275, 25]);
    await page().mouse.up();
    expect(await read('moves')).toEqual([[1, 'a', 0, 'b', 0]]);
    await eventually(`[${corner(1)}, ${corner(4)}]`).toEqual([
      [0, 0],
      [200, 0],
    ]);
  });

  test('the board scrolls to a hidden column, and that to its end', async () => {
    await mount({ columns: { ...columns, d: [], e: many(10).slice(0, 10) } });
    await dragMouse([75, 25], [598, 100]);
    await eventually('outer.scrollLeft').toBe(350);
    await page().mouse.move(520, 299, { steps: 2 });
    await eventually('e.scrollTop').toBe(250);
    await page().mouse.move(520, 298);
    await page().mouse.up();
    expect(await read('moves')).toEqual([[1, 'a', 0, 'e', 10]]);
  });

  test('a board that snaps scrolls gradually under a card, and snaps again on the drop', async () => {
    await mount({ columns: { ...columns, d: [], e: [], f: [], g: [] }, snaps: true });
    await read(`window.stops = []; outer.onscroll = () => stops.push(outer.scrollLeft)`);
    await dragMouse([75, 25], [570, 100]);
    await eventually('outer.scrollLeft').toBeGreaterThan(110);
    await page().mouse.up();
    expect(await read('stops[0]')).toBeLessThan(60);
    await eventually('[0, 200, 400, 600, 750].includes(outer.scrollLeft)').toBe(true);
    expect(await read('outer.style.scrollSnapType')).toBe('x mandatory');
  });

  test('a visit outlives new data, and ends if its item or its host goes', async () => {
    await mount({ columns });
    await dragMouse([75, 25], [275, 25]);
    await read('setColumns({ a: [9, 1], b: [4], c: [] })');
    await eventually(`[${LIFTED}, ${corner(4)}]`).toEqual(['Card 1', [200, 50]]);
    await read('setColumns({ a: [9, 1], c: [] })');
    await eventually(`[${LIFTED}, ${corner(1)}]`).toEqual([undefined, [0, 50]]);
    await page().mouse.up();
    await dragMouse([75, 75], [275, 25]);
    await read('setColumns({ a: [9], c: [] })');
    await eventually(`document.getElementById('c1')`).toBe(null);
    await page().mouse.up();
    expect(await read('moves')).toEqual([]);
  });

  test('right to left, the card follows the pointer', async () => {
    await mount({ columns, dir: 'rtl' });
    await dragMouse([525, 25], [300, 25]);
    await eventually(corner(1)).toEqual([221.3, -1.2]);
    await page().mouse.up();
    expect(await read('moves')).toEqual([[1, 'a', 0, 'b', 0]]);
  });

  test('a card with a handle is dragged by that alone', async () => {
    await mount({ columns, handles: true });
    await dragMouse([50, 25], [250, 25]);
    await page().mouse.up();
    await dragMouse([135, 75], [335, 25]);
    await page().mouse.up();
    expect(await read('moves')).toEqual([[2, 'a', 1, 'b', 0]]);
  });
});

describe('touch', () => {
  test('a long press carries a card across, and nothing scrolls under it', async () => {
    await mount({ columns: { a: many(100), b: many(200) }, longPressDelay: 50 });
    const touch = await finger();
    await touch('touchStart', 75, 225);
    await eventually(LIFTED).toBe('Card 104');
    for (const [x, y] of [
      [140, 225],
      [275, 225],
      [275, 180],
      [275, 150],
      [275, 125],
    ])
      await touch('touchMove', x, y);
    await touch('touchEnd');
    await eventually('[moves, a.scrollTop, b.scrollTop]').toEqual([[[104, 'a', 4, 'b', 2]], 0, 0]);
  });

  test('a handle lifts at once, and the rest of the card scrolls', async () => {
    await mount({ columns: { a: many(100), b: [] }, handles: true, longPressDelay: 60_000 });
    const touch = await finger();
    await touch('touchStart', 135, 225);
    await eventually(LIFTED).toBe('Card 104');
    for (const [x, y] of [
      [135, 190],
      [135, 120],
      [300, 120],
      [300, 80],
    ])
      await touch('touchMove', x, y);
    await touch('touchEnd');
    await eventually('[moves, a.scrollTop]').toEqual([[[104, 'a', 4, 'b', 0]], 0]);
    await touch('touchStart', 50, 280);
    for (const y of [250, 200, 150, 100]) await touch('touchMove', 50, y);
    await touch('touchEnd');
    await eventually('a.scrollTop').toBeGreaterThan(100);
  });
});
