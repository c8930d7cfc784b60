import type { Plan } from '../plan.js';
import { inputCell, valueOf, type Cell } from '../program/cell.js';
import { Step } from '../program/program.js';
import type { Contradiction, Witness } from '../reduce/cost.js';
import type { Term } from '../reduce/term.js';
import { solveByLevel, type Blame } from './solve-by-level.js';
import type { Block } from './split.js';

/** Solves a block that no closed form fits. */
export class BlockStep extends Step implements Witness {
  private readonly plan: Plan;
  private readonly terms: readonly Term[];
  private readonly unknowns: readonly (readonly number[])[];
  private readonly outputs: readonly Cell[];
  private blames: readonly Blame[] = [];

  constructor(plan: Plan, { columns, terms }: Block) {
    super(plan);
    this.plan = plan;
    this.terms = terms;
    const indices = new Map(columns.map((column, index) => [column, index]));
    this.unknowns = terms.map((term) => term.columns.map((column) => indices.get(column) ?? 0));
    for (const { cost, offset } of terms) {
      this.reads(cost.step);
      this.reads(offset);
    }
    this.outputs = columns.map((column) => (column.cell = inputCell(plan, 0)));
    this.run();
  }

  run(): void {
    const summands = this.terms.map(({ weights, offset, cost }, i) => ({
      unknowns: this.unknowns[i],
      weights,
      offset: valueOf(offset),
      curve: cost.curve,
    }));
    const outcome = solveByLevel(this.outputs.length, summands);
    this.plan.report(this, 'blames' in outcome);
    if ('blames' in outcome) this.blames = outcome.blames;
    else this.outputs.forEach((output, i) => output.set(outcome.values[i]));
  }

  contradiction(): Contradiction {
    const found: Contradiction = { bounds: [], cells: [] };
    for (const { summand, side, weight } of this.blames) {
      const { cost, offset } = this.terms[summand];
      found.bounds.push({ cost, side, weight: -side * weight });
      found.cells.push([offset, side * weight]);
    }
    return found;
  }
}
