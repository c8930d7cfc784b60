import assert from 'node:assert/strict';
import { join } from 'node:path';
import { eventually } from './browse.js';
import { visitViteApp } from './vite-app.js';

/** An app that installs `motion` and not framer-motion. The older one is the first that shares its copy. */
export async function tryMotionApp(project) {
  project.copy(join(import.meta.dirname, 'motion'));
  project.install(project.source.older ? 'motion@12.18.2' : 'motion');
  project.run('npx vite build --logLevel error');

  await visitViteApp(project, async (page) => {
    const bar = page.getByRole('button');
    const isHalfway = async () => assert.equal((await bar.boundingBox()).width, 200);
    await bar.click();
    await eventually(isHalfway);
    await page.waitForTimeout(500);
    await isHalfway();
  });
}
