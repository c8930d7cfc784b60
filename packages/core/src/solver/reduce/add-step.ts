import { addCurves, exceeds, FLAT, lowerEnd, substitute, upperEnd, type Curve } from '../curves/curve.js';
import type { Plan } from '../plan.js';
import { valueOf } from '../program/cell.js';
import { Step } from '../program/program.js';
import type { Addend, Contradiction, Cost, Side, Witness } from './cost.js';

function addendEnd({ cost, scale, shift }: Addend, side: Side): number {
  const end = side * scale > 0 ? upperEnd(cost.curve) : lowerEnd(cost.curve);
  return (end - valueOf(shift)) / scale;
}

/** Adds in rounds of pairs, so that each point is copied only a logarithmic number of times. */
function addAll(curves: Curve[]): Curve {
  for (let stride = 1; stride < curves.length; stride *= 2) {
    for (let i = 0; i + stride < curves.length; i += 2 * stride) {
      curves[i] = addCurves(curves[i], curves[i + stride]);
    }
  }
  return curves[0];
}

/** Keeps the curve of a `sum` current. */
export class AddStep extends Step implements Witness {
  private readonly plan: Plan;
  private readonly cost: Cost;
  private readonly addends: readonly Addend[];

  constructor(plan: Plan, cost: Cost, addends: readonly Addend[]) {
    super(plan);
    this.plan = plan;
    this.cost = cost;
    this.addends = addends;
    for (const addend of addends) {
      this.reads(addend.cost.step);
      this.reads(addend.shift);
    }
    this.run();
  }

  run(): void {
    let from = -Infinity;
    let to = Infinity;
    const curves: Curve[] = [];
    for (const { cost, scale, shift } of this.addends) {
      const curve = substitute(cost.curve, scale, valueOf(shift));
      from = Math.max(from, lowerEnd(curve));
      to = Math.min(to, upperEnd(curve));
      curves.push(curve);
    }
    const contradictory = exceeds(from, to);
    this.plan.report(this, contradictory);
    // A flat curve keeps this contradiction from showing up again further on.
    this.cost.curve = contradictory ? FLAT : addAll(curves);
    this.changed();
  }

  /** Rewrites `weight` times an end of the domain in terms of the addend that sets it. */
  explain(side: Side, weight: number, into: Contradiction): void {
    let tightest = this.addends[0];
    for (const addend of this.addends) {
      if (side * addendEnd(addend, side) < side * addendEnd(tightest, side)) tightest = addend;
    }
    const { cost, scale, shift } = tightest;
    into.bounds.push({ cost, side: side * scale > 0 ? 1 : -1, weight: weight / scale });
    into.cells.push([shift, -weight / scale]);
  }

  contradiction(): Contradiction {
    const found: Contradiction = { bounds: [], cells: [] };
    this.explain(-1, 1, found);
    this.explain(1, -1, found);
    return found;
  }
}
