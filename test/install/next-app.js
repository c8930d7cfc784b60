import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../../scripts/entries.js';
import { browse, checkPanes, eventually } from './browse.js';
import { addServedPages, checkLayoutShift } from './layout-shift.js';

const NEXT = 'node_modules/next/dist/bin/next';
const RECIPES = join(root, 'apps/storybook/src/recipes');

/** The page shows one recipe, and the build type-checks them all. */
function pasteRecipes(project) {
  for (const name of readdirSync(RECIPES).filter((file) => /^[\w-]+\.tsx$/.test(file))) {
    project.write(`recipes/${name}`, readFileSync(join(RECIPES, name), 'utf8'));
  }
}

/** The control is 306 px wide with margins of 3, so each of its three segments is 100. */
async function checkRecipe(page) {
  const indicator = page.getByRole('radiogroup').locator('> div').first();
  for (const [name, x] of [
    ['Week', 103],
    ['Month', 203],
  ]) {
    await page.getByRole('radio', { name }).check();
    await eventually(async () => {
      const box = await indicator.boundingBox();
      assert.deepEqual([box.x, box.width], [x, 100]);
    });
  }
}

/** A Next.js App Router app on React 19. Its older tools are webpack and framer-motion 12. */
export async function tryNextApp(project) {
  const { older } = project.source;
  project.copy(join(import.meta.dirname, 'next'));
  pasteRecipes(project);
  await addServedPages(project);
  project.install(older ? 'framer-motion@12' : 'framer-motion');
  project.run(`npm run build -- ${older ? '--webpack' : '--turbopack'}`);

  await project.serve(NEXT, ['start', '--hostname', '127.0.0.1', '--port', '0'], (url) =>
    browse(async (page) => {
      await page.goto(url);
      await checkPanes(page);
      assert.equal(await page.locator('#main').textContent(), 'Solved on the server: 280');
      await checkRecipe(page);
      await checkLayoutShift(page, url);
    }),
  );
}
