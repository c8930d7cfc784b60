import { expect, test } from 'vitest';
import { drivePage } from './drive-page.js';

// Emulated device scales hide the browser's limit on lengths. This flag does not.
const { page, read, mount, eventually, frames } = drivePage({
  args: ['--force-device-scale-factor=3', '--window-size=600,700'],
  scrollbars: true,
  context: { viewport: null },
});
const MILLION = { counts: [1_000_000], layout: ['listLayout', { itemSize: 50 }], reorders: false };

test('the last of a million rows is reachable at device scale 3', async () => {
  await mount(MILLION);
  expect(await read('devicePixelRatio')).toBe(3);
  await read('handle.element.scrollTop = 1e9');
  await eventually(`Math.round(rect('c999999')[1])`).toBe(350);
  await read('handle.element.scrollTop = 0');
  await eventually(`rect('c0')[1]`).toBe(0);
});

test('in the middle of a million rows, a wheel moves the content pixel for pixel', async () => {
  await mount(MILLION);
  await read('handle.scrollToItem(654321)');
  expect(await read(`rect('c654321')[1]`)).toBe(0);
  await frames(5);
  await page().mouse.move(100, 100);
  await page().mouse.wheel(0, -120);
  await eventually(`Math.round(rect('c654321')[1])`).toBe(120);
  await frames(20);
  expect(await read(`Math.round(rect('c654321')[1])`)).toBe(120);
  expect(await read('handle.element.scrollTop / handle.element.scrollHeight')).toBeCloseTo(0.654, 2);
});

test('a header stays pinned over a section longer than any element can be', async () => {
  await mount({
    ...MILLION,
    counts: [900_000, 10],
    layout: ['listLayout', { itemSize: 50, pinHeaders: true }],
  });
  await read('handle.scrollToItem(800000)');
  expect(await read(`[rect('h0')[1], rect('c800000')[1]].map(Math.round)`)).toEqual([0, 30]);
});

test('a scrollbar that would come and go for ever stays', async () => {
  // Three rows of squares are 300 high without a scrollbar, and under 295 with one.
  const layout = ['gridLayout', { columns: 3, itemSpacing: 0, lineSpacing: 0 }];
  await mount({ counts: [9], layout, style: { height: 295 } });
  const widths = new Set();
  for (let i = 0; i < 6; i++) widths.add(await frames(1).then(() => read(`rect('c2')[0] + rect('c2')[2]`)));
  expect([...widths]).toEqual([expect.closeTo(await read('handle.element.clientWidth'), 0)]);
  expect([...widths][0]).toBeLessThan(300);

  await read(`handle.element.style.height = '400px'`);
  await eventually(`rect('c2')`).toEqual([200, 0, 100, 100]);
  await read(`handle.element.style.height = '200px'`);
  await eventually(`Math.round(rect('c2')[0] + rect('c2')[2]) === handle.element.clientWidth`).toBe(true);
});
