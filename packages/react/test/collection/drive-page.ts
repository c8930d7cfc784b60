import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { openPage } from '../../../../scripts/open-page.js';

/** Opens page.tsx for a file's tests. Anything that it logs or throws fails the test. */
export function drivePage(options) {
  let opened;
  const read = (expression) => opened.page.evaluate(expression);
  beforeAll(async () => {
    opened = await openPage(new URL('page.tsx', import.meta.url), options);
    await read(`addEventListener('error', (event) => console.error(event.message))`);
  }, 120_000);
  afterEach(() => expect(opened.problems.splice(0)).toEqual([]));
  afterAll(() => opened?.close(), 60_000);
  return {
    page: () => opened.page,
    read,
    mount: (props = {}) => read(`mount(${JSON.stringify(props)})`),
    eventually: (expression) => expect.poll(() => read(expression), { timeout: 30_000 }),
    async dragMouse(from, ...points) {
      await opened.page.mouse.move(...from);
      await opened.page.mouse.down();
      for (const point of points) await opened.page.mouse.move(...point, { steps: 4 });
    },
    async press(...keys) {
      for (const key of keys) await opened.page.keyboard.press(key);
    },
    async finger() {
      const session = await opened.page.context().newCDPSession(opened.page);
      return (type, x, y) =>
        session.send('Input.dispatchTouchEvent', { type, touchPoints: x === undefined ? [] : [{ x, y }] });
    },
    frames: (count) =>
      read(
        `(async () => { for (let i = 0; i < ${count}; i++) await new Promise(requestAnimationFrame); })()`,
      ),
  };
}
