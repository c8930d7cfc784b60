import { combine, type Cell } from '../program/cell.js';
import type { Program } from '../program/program.js';
import type { Column, Elimination, Term } from './term.js';

/** `scale` times the term's expression, leaving out `except`, plus `start` times `startScale`. */
function evaluate(
  program: Program,
  term: Term,
  except: Column | null,
  scale: number,
  start: Cell | null,
  startScale: number,
): Cell | null {
  let sum = start;
  let sumScale = startScale;
  for (let i = -1; i < term.columns.length; i++) {
    const cell = i < 0 ? term.offset : term.columns[i].cell;
    if (cell === null || (i >= 0 && term.columns[i] === except)) continue;
    const weight = i < 0 ? scale : scale * term.weights[i];
    if (sum === null) {
      sum = cell;
      sumScale = weight;
    } else {
      sum = combine(program, sum, sumScale, cell, weight);
      sumScale = 1;
    }
  }
  return combine(program, sum, sumScale, null, 0);
}

/** A cell for the term's expression, once its columns have theirs. */
export function expressionCell(program: Program, term: Term): Cell | null {
  return evaluate(program, term, null, 1, null, 0);
}

/** Gives each eliminated column a cell, the last eliminated first. */
export function backSubstitute(program: Program, eliminations: readonly Elimination[]): void {
  for (let i = eliminations.length - 1; i >= 0; i--) {
    const { column, term } = eliminations[i];
    const scale = 1 / term.weightOf(column);
    column.cell = evaluate(program, term, column, -scale, term.cost.argument, scale);
  }
}
