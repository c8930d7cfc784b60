import { exceeds } from '../curves/curve.js';
import { cancels } from '../curves/slope.js';
import type { Cell } from '../program/cell.js';
import type { Contradiction } from '../reduce/cost.js';
import { compareOrder, Row, Variable } from '../row.js';
import { CellHeap } from './cell-heap.js';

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

  constructor({ bounds, cells }: Contradiction) {
    const whole = { bounds, cells };
    for (let bound = bounds.pop(); bound !== undefined; bound = bounds.pop()) {
      bound.cost.step?.explain(bound.side, bound.weight, whole);
    }

    // Cells are sums of earlier cells, so their weights flow back to the constants behind them.
    const weights = new Map<Cell, number>();
    const pending = new CellHeap();
    const add = (cell: Cell | null, weight: number): void => {
      if (cell === null) return;
      const before = weights.get(cell);
      if (before === undefined) pending.push(cell);
      const sum = (before ?? 0) + weight;
      weights.set(cell, cancels(sum / 100, weight) ? 0 : sum);
    };
    for (const [cell, weight] of cells) add(cell, weight);
    for (let cell = pending.pop(); cell !== undefined; cell = pending.pop()) {
      const weight = weights.get(cell) ?? 0;
      if (weight === 0) continue;
      add(cell.a, weight * cell.ka);
      add(cell.b, weight * cell.kb);
      if (cell.origin === null) continue;
      this.sources.push(cell.origin);
      this.weights.push(weight);
      if (cell.origin instanceof Row && cell.origin.owner !== null) this.rows.push(cell.origin);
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
