import type { Job, PostedJob, Progress, SolvedView } from './job.js';

/** Milliseconds of work that the page itself may repeat, and after which the worker is stopped. */
const QUICK = 500;
const PATIENCE = 5000;

export interface Solution {
  readonly job: Job;
  readonly root: SolvedView;
  /** Whether the page can afford to solve and inspect it too. */
  readonly quick: boolean;
}

export interface SolverListener {
  onSolved(solution: Solution): void;
  /** Says what is keeping a job from its solution, for now or for good. */
  onSetback(message: string): void;
}

/** Solves in a worker, one job at a time. Of those that come meanwhile, only the latest is kept. */
export class BackgroundSolver {
  private readonly listener: SolverListener;
  private worker: Worker | null = null;
  private running: Job | null = null;
  private waiting: Job | null = null;
  private root: SolvedView | null = null;
  private timers: ReturnType<typeof setTimeout>[] = [];

  constructor(listener: SolverListener) {
    this.listener = listener;
  }

  solve(job: Job): void {
    if (this.timers.length > 0 && this.running?.document !== job.document) this.stop();
    this.waiting = job;
    if (this.running === null) this.next();
  }

  stop(): void {
    this.worker?.terminate();
    this.worker = this.waiting = null;
    this.next();
  }

  private next(): void {
    for (const timer of this.timers.splice(0)) clearTimeout(timer);
    this.running = this.waiting;
    this.waiting = this.root = null;
    if (this.running === null) return;
    const rootFontSize = parseFloat(getComputedStyle(document.documentElement).fontSize) || 16;
    (this.worker ??= this.spawn()).postMessage({ ...this.running, rootFontSize } satisfies PostedJob);
  }

  private spawn(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.onmessage = ({ data }: MessageEvent<Progress>): void => {
      if (worker === this.worker) this.follow(data);
    };
    worker.onerror = (): void => {
      if (worker === this.worker) this.abandon('The solver could not be loaded. Reload the page.');
    };
    return worker;
  }

  private follow(progress: Progress): void {
    if (progress.stage === 'started') {
      const message = `Gave up after ${PATIENCE / 1000} seconds: too many views depend on each other.`;
      this.timers.push(
        setTimeout(() => this.listener.onSetback('Still solving…'), 2 * QUICK),
        setTimeout(() => this.abandon(message), PATIENCE),
      );
    } else if (progress.stage === 'solved') {
      this.root = progress.root;
      this.timers.push(setTimeout(() => this.abandon(), 2 * QUICK));
    } else if (progress.stage === 'diagnosed') this.finish(progress.milliseconds < QUICK);
    else this.finish(false, progress.message);
  }

  private abandon(message?: string): void {
    this.worker?.terminate();
    this.worker = null;
    this.finish(false, message);
  }

  /** The message is for a job that got no frames. */
  private finish(quick: boolean, message = ''): void {
    const { running: job, root, listener } = this;
    if (job !== null && root !== null) listener.onSolved({ job, root, quick });
    else listener.onSetback(message);
    this.next();
  }
}
