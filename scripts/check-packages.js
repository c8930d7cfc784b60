// Checks the built packages as they would be published.
import { execSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { entries, PACKAGES, root } from './entries.js';
import { pack } from './pack.js';

function run(command) {
  execSync(command, { cwd: root, stdio: 'inherit' });
}

const destination = mkdtempSync(join(tmpdir(), 'mortise-'));
try {
  for (const folder of [...PACKAGES.map((name) => `packages/${name}`), '.']) {
    const tarball = pack(folder, destination);
    run(`npx publint run "${tarball}" --strict`);
    run(`npx attw "${tarball}" --profile node16 --format table-flipped`);
  }
} finally {
  rmSync(destination, { recursive: true });
}

// Members marked @internal are left out of the declarations, which must still compile without them.
const declarations = entries.flatMap(({ folder, built }) =>
  [`packages/${folder}/dist/${built}`, `dist/${folder}/${built}`].map((path) => path.replace(/js$/, 'd.ts')),
);
run(`npx tsc --ignoreConfig --noEmit --strict --module nodenext --target es2022 ${declarations.join(' ')}`);
console.log('The declarations compile.');
