import { FLAT } from '../curves/curve.js';
import type { Plan } from '../plan.js';
import { combine } from '../program/cell.js';
import { AddStep } from './add-step.js';
import { Cost } from './cost.js';
import { CheapestStep, CheckStep } from './end-steps.js';
import { ShareStep } from './share-step.js';
import type { Term } from './term.js';

/** Merges the costs of terms, and adds the steps that carry curves up and arguments back down. */
export class CostTree {
  private readonly plan: Plan;
  /** Children before their parents. */
  private readonly sealed: Cost[] = [];

  constructor(plan: Plan) {
    this.plan = plan;
  }

  /** Makes the cost's curve available. Nothing is merged into it afterwards. */
  seal(cost: Cost): Cost {
    if (cost.kind === 'row' || cost.step !== null) return cost;
    cost.step =
      cost.addends === null ? new ShareStep(this.plan, cost) : new AddStep(this.plan, cost, cost.addends);
    if (cost.splits) this.sealed.push(cost);
    return cost;
  }

  /** Adds to `term` a cost of the same columns, whose weights are `scale` times the term's. */
  add(term: Term, cost: Cost, scale: number, offset: Term['offset']): void {
    if (term.cost.addends === null) {
      const sum = new Cost('sum', FLAT);
      sum.addends = [{ cost: this.seal(term.cost), scale: 1, shift: null }];
      sum.splits = term.cost.splits;
      term.cost = sum;
    }
    const shift = combine(this.plan, offset, 1, term.offset, -scale);
    term.cost.addends?.push({ cost: this.seal(cost), scale, shift });
    term.cost.splits ||= cost.splits;
  }

  /** The cost of `first`'s argument plus `scale` times `second`'s, split as cheaply as can be. */
  pair(first: Cost, second: Cost, scale: number): Cost {
    const pair = new Cost('pair', FLAT);
    pair.first = first.kind === 'pair' ? first : this.seal(first);
    pair.second = second.kind === 'pair' ? second : this.seal(second);
    pair.scale = scale;
    return pair;
  }

  /** Ends a cost whose argument is free. */
  minimise(cost: Cost): void {
    if (cost.kind !== 'row') cost.argument = new CheapestStep(this.plan, this.seal(cost)).output;
  }

  /** Ends a term that has no unknowns left. */
  check({ cost, offset }: Term): void {
    new CheckStep(this.plan, this.seal(cost), offset);
    cost.argument = offset;
  }

  /** Once every root has its argument, gives one to each cost that an elimination reads. */
  handDown(): void {
    for (let i = this.sealed.length - 1; i >= 0; i--) {
      const { step, addends, argument } = this.sealed[i];
      if (step instanceof ShareStep) step.handDown();
      for (const { cost, scale, shift } of addends ?? []) {
        if (cost.splits) cost.argument = combine(this.plan, argument, scale, shift, 1);
      }
    }
  }
}
