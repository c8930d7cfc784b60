import { openPage } from '../../scripts/open-page.js';
import type { Scene, Steps } from '../motion/page.js';
import { figure, median, table } from '../report.js';

const NAMES: Record<Scene, string> = {
  animated: '`useLayoutAnimation`',
  driven: 'A MotionValue as a constant',
  projected: "framer-motion's `layout` prop",
};
const SCENES = Object.keys(NAMES) as Scene[];
const ROUNDS = 3;

/** The page's own, for the functions that are evaluated in it. */
declare const steps: Steps;

interface Run {
  readonly scene: Scene;
  readonly start: number;
  readonly script: readonly number[];
  readonly rendering: number;
  readonly renders: number;
}

/** 200 views that all move and change size, in a production build. */
export default async function motion(): Promise<string> {
  const { page, problems, close } = await openPage(new URL('../motion/page.tsx', import.meta.url), {
    production: true,
  });
  const runs: Run[] = [];
  try {
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable');
    const browserTime = async (): Promise<number> => {
      const { metrics } = await session.send('Performance.getMetrics');
      const wanted = metrics.filter(
        ({ name }) => name === 'LayoutDuration' || name === 'RecalcStyleDuration',
      );
      return wanted.reduce((sum, { value }) => sum + value * 1000, 0);
    };
    for (let round = 0; round < ROUNDS; round++) {
      for (const scene of SCENES) {
        const start = await page.evaluate((name) => steps.start(name), scene);
        const before = await browserTime();
        const result = await page.evaluate(() => steps.record());
        runs.push({
          ...result,
          scene,
          start,
          rendering: ((await browserTime()) - before) / result.script.length,
        });
        await page.evaluate(() => steps.verify());
      }
    }
  } finally {
    await close();
  }
  if (problems.length > 0) throw new Error(problems.join('\n'));

  const of = (scene: Scene): Run[] => runs.filter((run) => run.scene === scene);
  const script = (scene: Scene): number => median(of(scene).flatMap((run) => run.script));
  return table(
    [
      '200 moving views',
      'Script per frame (ms)',
      '`layout` over this',
      'Style and layout per frame (ms)',
      'Starting change (ms)',
      'Renders in flight',
    ],
    SCENES.map((scene) => [
      NAMES[scene],
      figure(script(scene)),
      `${figure(script('projected') / script(scene))}x`,
      figure(median(of(scene).map((run) => run.rendering))),
      figure(median(of(scene).map((run) => run.start))),
      String(Math.max(...of(scene).map((run) => run.renders))),
    ]),
  );
}
