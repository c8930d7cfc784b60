import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { browse, checkPanes } from './browse.js';

const VITE = 'node_modules/vite/bin/vite.js';

/** Gives `check` the page of a built Vite app, from the development server and then from the build. */
export async function visitViteApp(project, check) {
  for (const command of ['dev', 'preview']) {
    await project.serve(VITE, [command, '--host', '127.0.0.1', '--port', '0'], (url) =>
      browse(async (page) => {
        await page.goto(url);
        await check(page);
      }),
    );
  }
}

/** A Vite app on React 18 without framer-motion, in development and built. */
export async function tryViteApp(project) {
  project.copy(join(import.meta.dirname, 'vite'));
  project.install();
  assert.ok(!existsSync(join(project.folder, 'node_modules/framer-motion')), 'framer-motion was installed');
  project.run('npm run build');

  await visitViteApp(project, async (page) => {
    await checkPanes(page);
    assert.equal(await page.locator('#main').textContent(), 'One core');
  });
}
