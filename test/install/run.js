// Installs Mortise into empty projects outside the checkout, builds them and looks at them in Chromium.
// The tarballs hold the working tree, and the git URL the last commit. Arguments choose among the
// cases: `npm run test:install -- vite git`.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PACKAGES, root } from '../../scripts/entries.js';
import { pack } from '../../scripts/pack.js';
import { tryJestApp } from './jest-app.js';
import { tryMotionApp } from './motion-app.js';
import { tryNextApp } from './next-app.js';
import { Project } from './project.js';
import { tryViteApp } from './vite-app.js';

const folder = mkdtempSync(join(tmpdir(), 'mortise-install-'));

let tarballs;

const APPS = { vite: tryViteApp, next: tryNextApp, jest: tryJestApp, motion: tryMotionApp };
const SOURCES = {
  tarballs() {
    if (!tarballs) execSync('npm run build', { cwd: root });
    tarballs ??= PACKAGES.map((name) => pack(`packages/${name}`, folder));
    return { specs: tarballs, core: '@mortise/core', react: '@mortise/react' };
  },
  git() {
    const specs = [`git+${pathToFileURL(root)}`];
    return { specs, core: 'mortise/core', react: 'mortise', older: true };
  },
};

const words = process.argv.slice(2);
const cases = Object.keys(SOURCES)
  .flatMap((source) => Object.keys(APPS).map((app) => [app, source]))
  .filter((names) => words.every((word) => names.includes(word)));
if (cases.length === 0)
  throw new Error(`Choose from ${Object.keys(APPS).join(', ')}, and from tarballs or git.`);

let failed = 0;
for (const [app, source] of cases) {
  console.log(`=== ${app}, from ${source}`);
  try {
    await APPS[app](new Project(join(folder, `${app}-${source}`), SOURCES[source]()));
  } catch (error) {
    console.error(error);
    failed++;
  }
}

if (failed === 0) rmSync(folder, { recursive: true });
else console.log(`The projects are kept in ${folder}`);
console.log(`${cases.length - failed} passed, ${failed} failed`);
process.exitCode = failed === 0 ? 0 : 1;
