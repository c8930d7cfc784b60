import type { CDPSession } from 'playwright';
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

/** Milliseconds of the main thread's processor time. */
interface Cost {
  readonly script: number;
  /** With style, layout and paint. */
  readonly all: number;
}

interface Run extends Cost {
  readonly scene: Scene;
  readonly start: number;
  readonly renders: number;
}

async function readCost(session: CDPSession): Promise<Cost> {
  const { metrics } = await session.send('Performance.getMetrics');
  const read = (name: string): number => 1000 * (metrics.find((each) => each.name === name)?.value ?? NaN);
  return { script: read('ScriptDuration'), all: read('TaskDuration') };
}

/** 200 views that all move and change size, in a production build. */
export default async function motion(): Promise<string> {
  const entry = new URL('../motion/page.tsx', import.meta.url);
  const { page, problems, close } = await openPage(entry, { production: true });
  const runs: Run[] = [];
  try {
    const session = await page.context().newCDPSession(page);
    await session.send('Performance.enable', { timeDomain: 'threadTicks' });
    for (let round = 0; round < ROUNDS; round++) {
      for (const scene of SCENES) {
        await page.evaluate((name) => steps.mount(name), scene);
        const mounted = await readCost(session);
        await page.evaluate((name) => steps.start(name), scene);
        const started = await readCost(session);
        const { frames, renders } = await page.evaluate(() => steps.record());
        const ended = await readCost(session);
        await page.evaluate(() => steps.verify());
        const [script, all] = [(ended.script - started.script) / frames, (ended.all - started.all) / frames];
        runs.push({ scene, script, all, start: started.all - mounted.all, renders });
      }
    }
  } finally {
    await close();
  }
  if (problems.length > 0) throw new Error(problems.join('\n'));

  const values = (scene: Scene, key: Exclude<keyof Run, 'scene'>): number[] =>
    runs.filter((run) => run.scene === scene).map((run) => run[key]);
  const cell = (scene: Scene, key: keyof Cost | 'start'): string => {
    const [own, peer] = [median(values(scene, key)), median(values('projected', key))];
    return scene === 'projected' ? figure(own) : `${figure(own)} (${figure(peer / own)}x)`;
  };
  const rows = SCENES.map((scene) => [
    NAMES[scene],
    cell(scene, 'script'),
    cell(scene, 'all'),
    scene === 'driven' ? 'n/a' : cell(scene, 'start'),
    String(Math.max(...values(scene, 'renders'))),
  ]);
  const head = [
    '200 moving views',
    'Script per frame',
    'Whole frame',
    'The change that starts it',
    'Renders in flight',
  ];
  return `${table(head, rows)}\n\nMilliseconds of main-thread time. A ratio is the \`layout\` prop's time over ours, so below 1 is a loss.`;
}
