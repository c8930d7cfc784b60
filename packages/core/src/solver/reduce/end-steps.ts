import { cheapest, exceeds, lowerEnd, upperEnd } from '../curves/curve.js';
import type { Plan } from '../plan.js';
import { inputCell, valueOf, type Cell } from '../program/cell.js';
import { Step } from '../program/program.js';
import type { Contradiction, Cost, Witness } from './cost.js';

/** The argument of a cost that nothing else limits: its cheapest point. */
export class CheapestStep extends Step {
  readonly output: Cell;
  private readonly cost: Cost;

  constructor(plan: Plan, cost: Cost) {
    super(plan);
    this.cost = cost;
    this.reads(cost.step);
    this.output = inputCell(plan, cheapest(cost.curve));
  }

  run(): void {
    this.output.set(cheapest(this.cost.curve));
  }
}

/** Checks that a term with no unknowns left lies within its cost's domain. */
export class CheckStep extends Step implements Witness {
  private readonly plan: Plan;
  private readonly cost: Cost;
  private readonly offset: Cell | null;

  constructor(plan: Plan, cost: Cost, offset: Cell | null) {
    super(plan);
    this.plan = plan;
    this.cost = cost;
    this.offset = offset;
    this.reads(cost.step);
    this.reads(offset);
    this.run();
  }

  run(): void {
    const value = valueOf(this.offset);
    const { curve } = this.cost;
    this.plan.report(this, exceeds(lowerEnd(curve), value) || exceeds(value, upperEnd(curve)));
  }

  contradiction(): Contradiction {
    const side = valueOf(this.offset) > upperEnd(this.cost.curve) ? 1 : -1;
    return { bounds: [{ cost: this.cost, side, weight: -side }], cells: [[this.offset, side]] };
  }
}
