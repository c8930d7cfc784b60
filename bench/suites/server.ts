import { build } from 'esbuild';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { figure, median, table } from '../report.js';
import type * as Rows from '../server/rows.js';

const ROUNDS = 200;

/** 200 like rows through `renderToString`, in a production build. */
export default async function server(): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'mortise-bench-'));
  const outfile = join(folder, 'rows.cjs');
  await build({
    entryPoints: [fileURLToPath(new URL('../server/rows.tsx', import.meta.url))],
    tsconfig: fileURLToPath(new URL('../../tsconfig.json', import.meta.url)),
    define: { 'process.env.NODE_ENV': '"production"' },
    platform: 'node',
    bundle: true,
    outfile,
  });
  const times = (createRequire(import.meta.url)(outfile) as typeof Rows).timeRows(ROUNDS);
  rmSync(folder, { recursive: true });
  const flexbox = median(times.get('Flexbox') ?? []);
  return table(
    ['200 rows', 'First render (ms)', 'Later renders (ms)', 'Over flexbox'],
    Array.from(times, ([name, own]) => [
      name,
      figure(own[0]),
      figure(median(own)),
      `${figure(median(own) / flexbox)}x`,
    ]),
  );
}
