import { Program, type Cell } from './program/program.js';
import type { Witness } from './reduce/cost.js';
import type { Variable } from './row.js';

/** A program that turns the constants of some rows into the values of their variables. */
export class Plan extends Program {
  /** Per row, the cell that holds its constant. */
  constants: Cell[] = [];
  /** The solved variables, and per variable the cell that holds its value. */
  readonly variables: Variable[] = [];
  readonly results: Cell[] = [];
  /** The cells that stand for variables solved or given elsewhere. */
  readonly inputs = new Map<Variable, Cell>();
  /** Whether the rows would move a variable of another part, which makes the plan useless. */
  coupled = false;
  /** The steps that presently find the hard rows contradictory. */
  witnesses: Set<Witness> | null = null;

  get feasible(): boolean {
    return this.witnesses === null || this.witnesses.size === 0;
  }

  report(witness: Witness, contradictory: boolean): void {
    if (contradictory) (this.witnesses ??= new Set()).add(witness);
    else this.witnesses?.delete(witness);
  }
}
