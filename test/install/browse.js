import assert from 'node:assert/strict';
import { chromium } from 'playwright';
import { chromiumOptions } from '../../scripts/find-browser.js';

/** Gives `check` a page 800 px wide, and fails if the page throws, warns or logs an error. */
export async function browse(check) {
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage({ viewport: { width: 800, height: 600 } });
    const problems = [];
    page.on('pageerror', (error) => problems.push(`${page.url()}: ${error}`));
    page.on('console', (message) => {
      if (/warning|error/.test(message.type())) problems.push(`${page.url()}: ${message.text()}`);
    });
    await check(page);
    assert.deepEqual(problems, []);
  } finally {
    await browser.close();
  }
}

/** Retries an assertion about the page until it holds, for up to ten seconds. */
export async function eventually(assertion) {
  for (const deadline = Date.now() + 10_000; ;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await new Promise((resolve) => setTimeout(resolve, 50));
    }
  }
}

/** Both apps show these panes: margins of 20, a gap of 8, and a side that takes a quarter of the width. */
export async function checkPanes(page) {
  for (const width of [400, 800]) {
    await page.setViewportSize({ width, height: 600 });
    const side = width / 4;
    await eventually(async () => {
      assert.deepEqual(await page.locator('#side').boundingBox(), { x: 20, y: 20, width: side, height: 160 });
      assert.deepEqual(await page.locator('#main').boundingBox(), {
        x: side + 28,
        y: 20,
        width: width - side - 48,
        height: 160,
      });
    });
  }
}
