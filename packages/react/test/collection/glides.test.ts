import { describe, expect, test } from 'vitest';
import { drivePage } from './drive-page.js';

const { page, read, mount, eventually, press, frames } = drivePage({
  args: ['--enable-smooth-scrolling'],
  context: { viewport: { width: 600, height: 400 } },
});

describe.each([
  ['its own scroller', {}, 'root'],
  [
    'the window',
    { scroller: 'window', style: { height: 'auto', margin: '100px 0' } },
    'document.documentElement',
  ],
])('a scroll that the browser animates in %s', (_, props, box) => {
  const ROOM = `Math.round(${box}.scrollHeight - ${box}.scrollTop - ${box}.clientHeight)`;
  const margin = props.scroller ? 100 : 0;

  /** Rows are 20 px high. */
  async function show(estimatedItemSize) {
    await read('scrollTo(0, 0)');
    await mount({ counts: [600], layout: ['listLayout', { estimatedItemSize }], reorders: false, ...props });
    await frames(3);
  }

  test.each([10, 40])('reaches the start, though rows were estimated at %i px', async (estimate) => {
    await show(estimate);
    await read('handle.scrollToIndex(500)');
    await frames(3);
    await read(`${box}.scrollTo({ top: 0, behavior: 'smooth' })`);
    await eventually(`[${box}.scrollTop, rect('c0')[1]]`).toEqual([0, margin]);
  });

  test.each([10, 40])('reaches the end, though rows were estimated at %i px', async (estimate) => {
    await show(estimate);
    if (props.scroller) await press('End');
    else await read(`root.scrollTo({ top: root.scrollHeight, behavior: 'smooth' })`);
    await eventually(`[${ROOM}, document.getElementById('c599') !== null]`).toEqual([0, true]);
  });

  test('stops where it was sent, if that is no end', async () => {
    await show(10);
    await read(`new Promise((resolve) => {
      addEventListener('scrollend', resolve, { capture: true, once: true });
      ${box}.scrollTo({ top: 3000, behavior: 'smooth' });
    })`);
    await frames(20);
    expect(await read(ROOM)).toBeGreaterThan(2000);
  });

  test('is not what a wheel makes: that goes on through the rows, to the pixel', async () => {
    await show(10);
    await read('handle.scrollToIndex(100)');
    await page().mouse.move(100, 100);
    for (let turn = 0; turn < 15; turn++) {
      await page().mouse.wheel(0, -100);
      await frames(2);
    }
    await eventually(`rect('c25')[1]`).toBe(0);
  });
});
