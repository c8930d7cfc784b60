import { exceeds } from '../curves/curve.js';
import type { Plan } from '../plan.js';
import { sensitivities } from '../program/sensitivities.js';
import type { Witness } from '../reduce/cost.js';
import { compareOrder, Row, Variable } from '../row.js';

/**
 * A proof that some hard rows contradict each other (a Farkas certificate): a weighted sum of
 * their constants and of the container's size that is positive, yet would not be if all held.
 * It can be checked again after constants change, without solving anything.
 */
export class Certificate {
  /** The rows that may break, in order. */
  readonly rows: Row[] = [];
  private readonly sources: (Row | Variable)[] = [];
  private readonly weights: number[] = [];

  constructor(plan: Plan, witness: Witness) {
    const whole = witness.contradiction();
    const { bounds, cells } = whole;
    for (let bound = bounds.pop(); bound !== undefined; bound = bounds.pop()) {
      bound.cost.step?.explain(bound.side, bound.weight, whole);
    }

    for (const [source, weight] of sensitivities(plan, cells)) {
      this.sources.push(source);
      this.weights.push(weight);
      if (source instanceof Row && source.owner !== null) this.rows.push(source);
    }
    this.rows.sort(compareOrder);
  }

  /** The row added last, which is the one to break. */
  get culprit(): Row {
    return this.rows[this.rows.length - 1];
  }

  /** The container's sides that take part. */
  get givenSizes(): Variable[] {
    return this.sources.filter((source) => source instanceof Variable);
  }

  /** Whether it still shows that the culprit cannot hold with the rows kept before it. */
  get stands(): boolean {
    const { sources, weights, culprit } = this;
    let excess = 0;
    for (let i = 0; i < sources.length; i++) {
      const source = sources[i];
      if (source instanceof Row) {
        if (!source.live || (source !== culprit && source.certificate !== null)) return false;
        excess += weights[i] * source.constant;
      } else {
        if (!source.fixed) return false;
        excess += weights[i] * source.value;
      }
    }
    return exceeds(excess, 0);
  }

  /** Whether it rests on a row that has broken since. */
  get undermined(): boolean {
    return this.rows.some((row) => row !== this.culprit && row.certificate !== null);
  }
}
