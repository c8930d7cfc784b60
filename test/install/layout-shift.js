import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from '../../scripts/entries.js';

const WIDTHS = [320, 768, 1280];
/** The most that a page may shift: everyday screens, and the Storybook's examples. */
const LIMITS = { screens: 0.02, examples: 0.1 };

/** Next.js treats imported pictures and styles its own way, so the examples come to it as one module. */
export async function addServedPages(project) {
  const read = (path) => readFileSync(join(root, path), 'utf8');
  const { outputFiles } = await build({
    stdin: {
      contents: `import './kit/theme.css'; export * from './server/examples.js';`,
      resolveDir: join(root, 'apps/storybook/src'),
    },
    external: ['react', 'framer-motion', '@mortise/*'],
    loader: { '.svg': 'dataurl' },
    banner: { js: `'use client';` },
    outfile: 'examples.js',
    jsx: 'automatic',
    format: 'esm',
    bundle: true,
    write: false,
  });
  for (const { path, text } of outputFiles) project.write(`served/${path.split(/[\\/]/).at(-1)}`, text);
  project.write('served/screens.tsx', read('packages/react/test/server/screens.tsx'));
}

/** Scripts are held back until the server's HTML has been painted, as on a slow connection. */
async function shiftOf(page, address) {
  let release;
  const painted = new Promise((resolve) => (release = resolve));
  await page.route('**/*.js*', (route) => painted.then(() => route.continue()));
  await page.goto(address, { waitUntil: 'commit' });
  await page.locator('#below').waitFor();
  await page.waitForFunction(() => performance.getEntriesByName('first-contentful-paint').length > 0);
  assert.ok((await page.locator('[data-mortise-served], [style*=mortise-served]').count()) > 0);
  release();
  await page.waitForFunction(() => !document.querySelector('[data-mortise-served], [style*=mortise-served]'));
  await page.waitForTimeout(150);
  await page.unrouteAll({ behavior: 'wait' });
  return page.evaluate(() => {
    const observer = new PerformanceObserver(() => {});
    observer.observe({ type: 'layout-shift', buffered: true });
    return observer.takeRecords().reduce((sum, { value }) => sum + value, 0);
  });
}

export async function checkLayoutShift(page, url) {
  const shifts = [];
  for (const [kind, limit] of Object.entries(LIMITS)) {
    await page.goto(`${url}/${kind}`);
    const names = await page.locator('li').allTextContents();
    assert.ok(names.length >= 6);
    for (const name of names) {
      let worst = 0;
      for (const width of WIDTHS) {
        await page.setViewportSize({ width, height: 700 });
        worst = Math.max(worst, await shiftOf(page, `${url}/${kind}?name=${encodeURIComponent(name)}`));
      }
      shifts.push({ name, shift: +worst.toFixed(4), limit });
    }
  }
  console.table(shifts);
  assert.deepEqual(
    shifts.filter(({ shift, limit }) => shift > limit),
    [],
  );
}
