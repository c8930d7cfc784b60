import { openPage } from '../../scripts/open-page.js';
import type { Trial } from '../collection/page.js';
import { figure, median, table } from '../report.js';

/** Milliseconds of the page's main thread: script, style, layout and paint. */
interface Timing {
  readonly mount: number;
  readonly frame: number;
}

const WARM_UPS = 2;
const ROUNDS = 7;
const FRAMES = 20;
const SUBJECTS = [
  ['tanstack', 100_000],
  ['mortise', 100_000],
  ['mortise', 10_000],
  ['mortise', 1_000_000],
] as const;
/** Whether the rows size themselves, and whether the window scrolls them. */
const CASES = [false, true].flatMap((inPage) => [false, true].map((selfSizing) => [selfSizing, inPage]));

export default async function collection(): Promise<string> {
  const { page, problems, close } = await openPage(new URL('../collection/page.tsx', import.meta.url), {
    production: true,
  });
  const beside: string[][] = [];
  const growth: string[][] = [];
  try {
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    const busy = async (): Promise<number> =>
      1000 *
      ((await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration')
        ?.value ?? NaN);
    const time = async (script: string): Promise<number> => {
      const start = await busy();
      await page.evaluate(script);
      return (await busy()) - start;
    };
    for (const [selfSizing, inPage] of CASES) {
      const timings = SUBJECTS.map((): Timing[] => []);
      for (let round = -WARM_UPS; round < ROUNDS; round++) {
        // Taking turns to go first spreads the garbage that each leaves to the next.
        for (let turn = 0; turn < SUBJECTS.length; turn++) {
          const subject = (turn + round + WARM_UPS) % SUBJECTS.length;
          const [library, count] = SUBJECTS[subject];
          const trial: Trial = { library, count, selfSizing, inPage };
          await page.evaluate(`list.prepare(${JSON.stringify(trial)})`);
          const timing = {
            mount: await time('list.mount()'),
            frame: (await time(`list.scroll(${FRAMES})`)) / FRAMES,
          };
          if (!(await page.evaluate('list.isFilled()')))
            throw new Error(`${library} left a hole in its viewport.`);
          if (round >= 0) timings[subject].push(timing);
        }
      }
      const rows = `${selfSizing ? 'self-sizing' : 'fixed'} rows${inPage ? ', in the page' : ''}`;
      const medians = (part: keyof Timing): number[] =>
        timings.map((list) => median(list.map((timing) => timing[part])));
      for (const part of ['mount', 'frame'] as const) {
        const [theirs, ours] = medians(part);
        beside.push([
          `${part === 'mount' ? 'Mount' : 'Scroll frame'}, ${rows}`,
          figure(ours),
          figure(theirs),
          (ours / theirs).toFixed(2),
        ]);
      }
      const [, , few, many] = medians('frame');
      growth.push([rows, figure(few), figure(many), (many / few).toFixed(2)]);
    }
  } finally {
    await close();
  }
  if (problems.length > 0) throw new Error(problems.join('\n'));
  return [
    table(['100,000 rows', 'Mortise, ms', 'TanStack Virtual, ms', 'Ratio'], beside),
    table(['Scroll frame', '10,000 items, ms', '1,000,000 items, ms', 'Ratio'], growth),
  ].join('\n\n');
}
