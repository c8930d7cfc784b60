import { cancels } from '../curves/slope.js';
import type { Cell } from '../program/cell.js';
import type { Variable } from '../row.js';
import type { Cost } from './cost.js';

/** An unknown, while it is being eliminated. */
export class Column {
  readonly id: number;
  readonly variable: Variable;
  /** Solved by another part: it may be read here, but not moved. */
  readonly frozen: boolean;
  /** Every term that has ever held this column. `degree` counts those that still do. */
  readonly terms: Term[] = [];
  degree = 0;
  eliminated = false;
  /** Its value, once the program computes one. */
  cell: Cell | null = null;

  constructor(id: number, variable: Variable, frozen: boolean) {
    this.id = id;
    this.variable = variable;
    this.frozen = frozen;
  }
}

/** One summand of the objective: `cost(sum(weights[i] * columns[i]) + offset)`. */
export class Term {
  /** Ascending by id. */
  columns: Column[];
  weights: number[];
  offset: Cell | null;
  cost: Cost;
  alive = true;

  constructor(columns: Column[], weights: number[], offset: Cell | null, cost: Cost) {
    this.columns = columns;
    this.weights = weights;
    this.offset = offset;
    this.cost = cost;
    for (const column of columns) {
      column.terms.push(this);
      column.degree++;
    }
  }

  weightOf(column: Column): number {
    const index = this.columns.indexOf(column);
    return index < 0 ? 0 : this.weights[index];
  }

  retire(): void {
    this.alive = false;
    for (const column of this.columns) column.degree--;
  }

  /** Adds `factor` times the other term's columns. Offsets and costs are the caller's business. */
  addColumns(other: Term, factor: number): void {
    const columns: Column[] = [];
    const weights: number[] = [];
    let i = 0;
    for (let j = 0; j < other.columns.length; j++) {
      const column = other.columns[j];
      for (; i < this.columns.length && this.columns[i].id < column.id; i++) {
        columns.push(this.columns[i]);
        weights.push(this.weights[i]);
      }
      let weight = other.weights[j] * factor;
      if (i < this.columns.length && this.columns[i] === column) {
        const own = this.weights[i++];
        weight += own;
        if (cancels(weight, own)) {
          column.degree--;
          continue;
        }
      } else {
        column.terms.push(this);
        column.degree++;
      }
      columns.push(column);
      weights.push(weight);
    }
    for (; i < this.columns.length; i++) {
      columns.push(this.columns[i]);
      weights.push(this.weights[i]);
    }
    this.columns = columns;
    this.weights = weights;
  }
}

/** `column` is whatever makes `term`'s expression take the value that its cost was given. */
export interface Elimination {
  readonly column: Column;
  readonly term: Term;
}
