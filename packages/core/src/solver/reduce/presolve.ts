import { ONLY_ZERO } from '../curves/curve.js';
import type { Program } from '../program/program.js';
import type { Column, Elimination, Term } from './term.js';

/** A pivot this much smaller than its row's largest weight would amplify rounding errors. */
const SMALLEST_PIVOT = 0.01;

function isEquality(term: Term): boolean {
  return term.cost.curve === ONLY_ZERO && term.cost.kind === 'row';
}

/** The column in the fewest terms, which keeps the rewritten terms few and short. */
function choosePivot({ columns, weights }: Term): Column | null {
  let largest = 0;
  for (let i = 0; i < columns.length; i++) {
    if (!columns[i].frozen) largest = Math.max(largest, Math.abs(weights[i]));
  }
  let pivot: Column | null = null;
  for (let i = 0; i < columns.length; i++) {
    const column = columns[i];
    if (column.frozen || Math.abs(weights[i]) < SMALLEST_PIVOT * largest) continue;
    if (pivot === null || column.degree <= pivot.degree) pivot = column;
  }
  return pivot;
}

/**
 * Spends each required equality on removing one unknown from every other term. The equalities
 * stay triangular: a column's definition is never expanded, only evaluated in reverse order.
 */
export function presolve(program: Program, terms: readonly Term[], eliminations: Elimination[]): void {
  const equalities = terms.filter(isEquality);
  // An equality in one unknown goes first, so values spread outward from the container and a
  // changed constant reaches only what lies beyond it.
  const solved = equalities.filter((term) => term.columns.length === 1);

  const eliminate = (equality: Term): void => {
    const column = equality.alive ? choosePivot(equality) : null;
    if (column === null) return;
    equality.retire();
    column.eliminated = true;
    eliminations.push({ column, term: equality });
    const pivot = equality.weightOf(column);
    for (const term of column.terms) {
      const factor = term.alive ? -term.weightOf(column) / pivot : 0;
      if (factor === 0) continue;
      term.addColumns(equality, factor);
      term.offset = program.sum(term.offset, 1, equality.offset, factor);
      if (term.columns.length === 1 && isEquality(term)) solved.push(term);
    }
  };
  const drain = (): void => {
    for (let next = solved.pop(); next !== undefined; next = solved.pop()) eliminate(next);
  };

  drain();
  for (const longest of [2, Infinity]) {
    for (const equality of equalities) {
      if (equality.columns.length > longest) continue;
      eliminate(equality);
      drain();
    }
  }
}
