import type { Size } from '@mortise/core';
import { median } from '../report.js';
import type { Built, Engine } from './engine.js';
import type { Scene } from './scene.js';

/** How long each engine is given for repeats of one measurement. */
const PATIENCE = 400;

export interface Result {
  /** Milliseconds. `Infinity` is past the cap. */
  readonly build: number;
  readonly resize: number;
  /** Whether its frames are the first engine's, at two sizes. */
  readonly agrees: boolean;
}

/** Takes turns among the tasks until each has had its share, and gives each one's median. */
export function interleave(tasks: readonly (() => void)[], patience = PATIENCE): number[] {
  const times = tasks.map((): number[] => []);
  const spent = tasks.map(() => 0);
  const wants = (i: number): boolean =>
    times[i].length < 2000 && (spent[i] < patience || (times[i].length < 5 && spent[i] < 5 * patience));
  while (tasks.some((_, i) => wants(i))) {
    tasks.forEach((task, i) => {
      if (!wants(i)) return;
      const start = performance.now();
      task();
      spent[i] += times[i][times[i].push(performance.now() - start) - 1];
    });
  }
  return times.map(median);
}

/** A size that sweeps back and forth, as under a dragged window edge. */
export function dragging({ width, height }: Size): () => Size {
  let step = 0;
  return () => {
    const offset = Math.abs((++step % 50) - 25) * 4;
    return { width: width + offset, height: height + offset };
  };
}

/** Per engine: `null` where it cannot express the scene. */
export function race(scene: Scene, engines: readonly Engine[]): (Result | null)[] {
  const frames = new Float64Array(scene.views.length * 4);
  let expected: number[] | undefined;
  const entries = engines.map((engine) => {
    const builder = engine.prepare(scene);
    if (builder === null) return null;
    const start = performance.now();
    const built = builder(() => performance.now() - start > (engine.cap ?? Infinity));
    if (built === null) return { builder, built, first: Infinity, agrees: true };
    built.solve(scene.size, frames);
    const first = performance.now() - start;
    const answer = [...frames];
    built.solve({ width: scene.size.width + 100, height: scene.size.height + 100 }, frames);
    const both = answer.concat([...frames]);
    expected ??= both;
    return { builder, built, first, agrees: expected.every((value, i) => Math.abs(value - both[i]) < 0.1) };
  });

  const running = entries.flatMap((entry) => (entry?.built ? { ...entry, built: entry.built as Built } : []));
  // A build of several seconds is timed once, by the run that checked its answer.
  const quick = running.filter(({ first }) => first < 2000);
  const builds = interleave(
    quick.map(({ builder }) => () => {
      const built = builder(() => false);
      built?.solve(scene.size, frames);
      built?.dispose?.();
    }),
  );
  const resizes = interleave(
    running.map(({ built }) => {
      const next = dragging(scene.size);
      return () => built.solve(next(), frames);
    }),
  );
  for (const { built } of running) built.dispose?.();
  return entries.map((entry) => {
    const timeOf = (list: typeof running, times: number[]): number | undefined =>
      times[list.findIndex(({ builder }) => builder === entry?.builder)];
    return (
      entry && {
        build: timeOf(quick, builds) ?? entry.first,
        resize: timeOf(running, resizes) ?? Infinity,
        agrees: entry.agrees,
      }
    );
  });
}
