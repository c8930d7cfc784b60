import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { openPage } from '../../../../scripts/open-page.js';

const CLOSED = { inset: 0, top: 0, height: 0, isOpen: false };
const NO_INSETS = { top: 0, right: 0, bottom: 0, left: 0 };
let browser, page, devTools;

function openDevice(context) {
  beforeAll(async () => {
    browser = await openPage(new URL('./chromium-page.tsx', import.meta.url), { context });
    page = browser.page;
    devTools = await page.context().newCDPSession(page);
  }, 120_000);
  beforeEach(async () => {
    await page.setViewportSize({ width: 390, height: 844 });
    await setSafeArea(NO_INSETS);
    await setKeyboard(0);
    await page.reload();
    await page.focus('#composer');
  }, 60_000);
  afterEach(() => expect(browser.problems).toEqual([]));
  afterAll(() => browser.close());
}

const eventually = (read) => expect.poll(read, { timeout: 20_000 });
const state = async (scope = page) => JSON.parse(await scope.textContent('#state'));
const setSafeArea = (insets) => devTools.send('Emulation.setSafeAreaInsetsOverride', { insets });
const setKeyboard = (height, width = 390) =>
  devTools.send('Emulation.setVirtualKeyboardGeometryOverride', {
    keyboardRect: { x: 0, y: 844 - height, width, height },
  });

/** The bottom edges of what the guide, the avoiding view and the accessory place. */
const bottoms = (scope = page) =>
  scope.evaluate(() =>
    ['composer', 'avoiding', 'bar'].map((id) => document.getElementById(id).getBoundingClientRect().bottom),
  );

/** Waits until the page has met a condition, and has had time to answer it. */
async function settled(condition) {
  await page.waitForFunction(condition);
  await page.evaluate(async () => {
    for (let i = 0; i < 5; i++) await new Promise(requestAnimationFrame);
  });
}

describe('on a touch device', () => {
  openDevice({ hasTouch: true, isMobile: true });

  test('an overlay keyboard lifts everything by its height, and a floating one by nothing', async () => {
    await setKeyboard(336);
    await eventually(state).toEqual({ inset: 336, top: 0, height: 336, isOpen: true });
    await eventually(bottoms).toEqual([508, 508, 508]);
    await setKeyboard(220, 250);
    await eventually(state).toEqual(CLOSED);
    await eventually(bottoms).toEqual([844, 844, 844]);
  });

  test('overlay mode is opt-in, counts its users, and restores what it found', async () => {
    const overlaysWith = async (users) => {
      await page.evaluate((count) => window.show(count), users);
      await settled(() => true);
      return page.evaluate(() => navigator.virtualKeyboard.overlaysContent);
    };
    for (const users of [0, 2, 1, 0]) expect(await overlaysWith(users)).toBe(users > 0);
    await page.evaluate(() => (navigator.virtualKeyboard.overlaysContent = true));
    for (const users of [1, 0]) expect(await overlaysWith(users)).toBe(true);
  });

  test('a layout that shrinks is a keyboard with no inset', async () => {
    await page.setViewportSize({ width: 390, height: 508 });
    await eventually(state).toEqual({ inset: 0, top: 0, height: 336, isOpen: true });
    await eventually(bottoms).toEqual([508, 508, 508]);
    await page.setViewportSize({ width: 390, height: 844 });
    await eventually(state).toEqual(CLOSED);
  });

  test('pinch zoom with a field focused is not a keyboard', async () => {
    await devTools.send('Emulation.setPageScaleFactor', { pageScaleFactor: 2 });
    await settled(() => visualViewport.height === 422);
    expect(await state()).toEqual(CLOSED);
    await devTools.send('Emulation.setPageScaleFactor', { pageScaleFactor: 1 });
  });

  test('everything rests on the safe area, and clears the larger of it and the keyboard', async () => {
    await setSafeArea({ ...NO_INSETS, bottom: 34 });
    await eventually(bottoms).toEqual([810, 810, 810]);
    await setKeyboard(300);
    await eventually(bottoms).toEqual([544, 544, 544]);
    await setKeyboard(0);
    await eventually(bottoms).toEqual([810, 810, 810]);
  });

  test('root.safeArea follows each change of the insets, even two sides that swap', async () => {
    for (const insets of [
      { top: 47, right: 0, bottom: 34, left: 0 },
      { top: 34, right: 0, bottom: 47, left: 0 },
      { top: 0, right: 0, bottom: 21, left: 47 },
      { top: 0, right: 47, bottom: 21, left: 0 },
      NO_INSETS,
    ]) {
      const { top, right, bottom, left } = insets;
      await setSafeArea(insets);
      await eventually(() => page.locator('#safe').boundingBox()).toEqual({
        x: left,
        y: top,
        width: 390 - left - right,
        height: 844 - top - bottom,
      });
    }
  });

  async function embed(attributes) {
    await page.evaluate((own) => {
      const frame = Object.assign(document.createElement('iframe'), { src: '/' }, own);
      frame.style.cssText = 'position: fixed; top: 44px; left: 0; width: 100%; height: 700px; border: 0';
      document.body.append(frame);
    }, attributes);
    const frame = await (await page.waitForSelector('iframe')).contentFrame();
    await frame.focus('#composer');
    return frame;
  }

  test("a frame of the same origin clears the top window's keyboard, and leaves nothing behind there", async () => {
    const probes = () => page.evaluate(() => document.documentElement.childElementCount);
    const before = await probes();
    const frame = await embed();
    await setKeyboard(300);
    await eventually(() => state(frame)).toEqual({ inset: 200, top: 0, height: 300, isOpen: true });
    await eventually(() => bottoms(frame)).toEqual([500, 500, 500]);
    await page.evaluate(() => document.querySelector('iframe').remove());
    await eventually(probes).toBe(before);
  });

  test('a frame of the same origin loses only as much of its top as the pan of the page hides', async () => {
    const frame = await embed();
    await frame.focus('#composer');
    const { y, height } = await page.locator('iframe').boundingBox();
    for (const offsetTop of [0, y + 50]) {
      // No DevTools command shrinks the visual viewport alone.
      await page.evaluate((value) => {
        Object.defineProperty(visualViewport, 'height', { value: 544, configurable: true });
        Object.defineProperty(visualViewport, 'offsetTop', { value, configurable: true });
        visualViewport.dispatchEvent(new Event('resize'));
      }, offsetTop);
      await eventually(() => state(frame)).toEqual({
        inset: Math.max(0, y + height - offsetTop - 544),
        top: Math.max(0, offsetTop - y),
        height: 300,
        isOpen: true,
      });
    }
  });

  test('a frame of another origin knows of no keyboard, even when it is made shorter', async () => {
    // A sandbox gives the frame an origin of its own, from which its script must be allowed to load.
    await page.route('**/page.js', async (route) =>
      route.fulfill({
        body: await (await route.fetch()).body(),
        contentType: 'text/javascript',
        headers: { 'Access-Control-Allow-Origin': '*' },
      }),
    );
    const frame = await embed({ sandbox: 'allow-scripts' });
    await setKeyboard(300);
    await page.evaluate(() => (document.querySelector('iframe').style.height = '400px'));
    await eventually(() => bottoms(frame)).toEqual([400, 400, 400]);
    await settled(() => true);
    expect(await state(frame)).toEqual(CLOSED);
  });
});

describe('on a desktop', () => {
  openDevice({});

  test('a window made shorter with a field focused is not a keyboard', async () => {
    await page.setViewportSize({ width: 390, height: 508 });
    await settled(() => innerHeight === 508);
    expect(await state()).toEqual(CLOSED);
    expect(await bottoms()).toEqual([508, 508, 508]);
  });
});
