import type { Plan } from '../plan.js';
import type { Cell, Step } from '../program/program.js';
import type { Contradiction, Witness } from '../reduce/cost.js';
import type { Term } from '../reduce/term.js';
import { solveByLevel } from './solve-by-level.js';
import { solveOptimistically } from './solve-optimistically.js';
import type { Block } from './split.js';
import type { Blame, Summand } from './summand.js';
import { Vertex } from './vertex.js';

/** Solves a block that no closed form fits. */
export class BlockStep implements Step, Witness {
  private readonly plan: Plan;
  private readonly terms: readonly (Pick<Term, 'weights' | 'offset' | 'cost'> & Pick<Summand, 'unknowns'>)[];
  private readonly outputs: readonly Cell[];
  private blames: readonly Blame[] = [];
  /** Makes the last optimum's vertex. That waits for a second run, which most blocks never have. */
  private last: Vertex | (() => Vertex) | null = null;

  constructor(plan: Plan, block: Block) {
    this.plan = plan;
    const columns = [...block.columns].sort((a, b) => a.id - b.id);
    const indices = new Map(columns.map((column, index) => [column, index]));
    const cell = plan.step(this);
    this.terms = block.terms.map(({ columns: own, weights, offset, cost }) => {
      plan.wait(cell, cost.signal);
      plan.wait(cell, offset);
      return { unknowns: own.map((column) => indices.get(column) ?? 0), weights, offset, cost };
    });
    this.outputs = columns.map((column) => (column.cell = plan.input(0)));
    this.run();
  }

  run(): void {
    const { plan, outputs } = this;
    const summands = this.terms.map(({ unknowns, weights, offset, cost }) => ({
      unknowns,
      weights,
      offset: plan.values[offset],
      curve: cost.curve,
    }));
    if (typeof this.last === 'function') this.last = this.last();
    const values = this.last?.follow(summands) ?? this.solve(summands);
    plan.report(this, values === null);
    values?.forEach((value, i) => plan.set(outputs[i], value));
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

  private solve(summands: readonly Summand[]): number[] | null {
    const quick = solveOptimistically(this.outputs.length, summands);
    const outcome = quick === null ? solveByLevel(this.outputs.length, summands) : { values: quick };
    if ('blames' in outcome) {
      this.blames = outcome.blames;
      return null;
    }
    this.last = () => new Vertex(summands, outcome.values);
    return outcome.values;
  }
}
