import { cheapest } from '../curves/curve.js';
import { handOut, planSharing, type Sharing } from '../curves/sharing.js';
import { combine, inputCell, valueOf, type Cell } from '../program/cell.js';
import { Step, type Program } from '../program/program.js';
import type { Contradiction, Cost, Side } from './cost.js';

/** Keeps current the curve of a tree of pairs, flattened into one long row. */
export class ShareStep extends Step {
  readonly parts: Cost[] = [];
  readonly scales: number[] = [];
  sharing: Sharing;
  private readonly cost: Cost;
  /** Parents before their children. */
  private readonly pairs: Cost[] = [];

  constructor(program: Program, cost: Cost) {
    super(program);
    this.cost = cost;
    const pending = [cost];
    const pendingScales = [1];
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const scale = pendingScales.pop() ?? 1;
      if (next.first !== null && next.second !== null) {
        this.pairs.push(next);
        pending.push(next.second, next.first);
        pendingScales.push(scale * next.scale, scale);
      } else {
        this.parts.push(next);
        this.scales.push(scale);
        this.reads(next.step);
      }
    }
    this.sharing = this.share();
  }

  private share(): Sharing {
    const curves = this.parts.map((part) => part.curve);
    const sharing = planSharing(curves, this.scales);
    this.cost.curve = sharing.curve;
    return sharing;
  }

  run(): void {
    this.sharing = this.share();
    this.changed();
  }

  /** Adds the steps that split the row's argument among its parts. */
  handDown(): void {
    new HandOutStep(this, this.cost.argument);
    for (let i = this.pairs.length - 1; i > 0; i--) {
      const pair = this.pairs[i];
      pair.argument = combine(
        this.program,
        pair.first?.argument ?? null,
        1,
        pair.second?.argument ?? null,
        pair.scale,
      );
    }
  }

  /** Rewrites `weight` times an end of the domain in terms of the parts' ends. */
  explain(side: Side, weight: number, into: Contradiction): void {
    this.parts.forEach((cost, i) => {
      const scale = this.scales[i];
      into.bounds.push({ cost, side: side * scale > 0 ? 1 : -1, weight: weight * scale });
    });
  }
}

class HandOutStep extends Step {
  private readonly row: ShareStep;
  private readonly total: Cell | null;
  private readonly shares: Cell[];
  private readonly values: number[];

  constructor(row: ShareStep, total: Cell | null) {
    super(row.program);
    this.row = row;
    this.total = total;
    this.reads(row);
    this.reads(total);
    this.shares = row.parts.map((part) => (part.argument = inputCell(row.program, 0)));
    this.values = row.parts.map((part) => cheapest(part.curve));
    this.run();
  }

  run(): void {
    const { row, shares, values } = this;
    for (let i = 0; i < values.length; i++) values[i] = cheapest(row.parts[i].curve);
    handOut(row.sharing, row.scales, valueOf(this.total), values);
    for (let i = 0; i < values.length; i++) shares[i].set(values[i]);
  }
}
