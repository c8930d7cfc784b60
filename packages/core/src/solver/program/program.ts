import { work } from '../work.js';

/** One computation of a program. It runs again only when a step that it reads has changed. */
export abstract class Step {
  readonly program: Program;
  readonly index: number;
  private dependents: Step[] | null = null;

  constructor(program: Program) {
    this.program = program;
    this.index = program.steps.push(this) - 1;
  }

  abstract run(): void;

  protected reads(source: Step | null): void {
    if (source === null) return;
    if (source.dependents === null) source.dependents = [this];
    else source.dependents.push(this);
  }

  protected changed(): void {
    const { dependents, program } = this;
    if (dependents === null) return;
    for (let i = 0; i < dependents.length; i++) program.mark(dependents[i].index);
  }
}

/** A list of steps, each after those that it reads, with a bit per step that is out of date. */
export class Program {
  readonly steps: Step[] = [];
  /** Called when a program that was up to date stops being so. */
  onStale: (() => void) | null = null;
  private stale: Int32Array | null = null;
  private firstWord = Infinity;
  private lastWord = -1;

  mark(index: number): void {
    const word = index >> 5;
    (this.stale ??= new Int32Array((this.steps.length >> 5) + 1))[word] |= 1 << (index & 31);
    if (this.lastWord < 0) this.onStale?.();
    if (word < this.firstWord) this.firstWord = word;
    if (word > this.lastWord) this.lastWord = word;
  }

  update(): void {
    const { stale, steps } = this;
    if (stale === null) return;
    for (let word = this.firstWord; word <= this.lastWord; word++) {
      for (let bits = stale[word]; bits !== 0; bits = stale[word]) {
        const bit = bits & -bits;
        stale[word] = bits ^ bit;
        steps[(word << 5) + 31 - Math.clz32(bit)].run();
        work.stepsRun++;
      }
    }
    this.firstWord = Infinity;
    this.lastWord = -1;
  }
}
