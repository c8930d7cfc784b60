// Runs the seeded solver tests with many more seeds: `npm run test:soak -- 100` for 100 times.
import { spawnSync } from 'node:child_process';

const { status } = spawnSync('npx vitest run --project node --testTimeout 0 packages/core/test/solver', {
  shell: true,
  stdio: 'inherit',
  env: { ...process.env, SOAK: process.argv[2] ?? '20' },
});
process.exit(status ?? 1);
