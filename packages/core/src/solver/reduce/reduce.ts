import type { Plan } from '../plan.js';
import { backSubstitute, expressionCell } from './back-substitute.js';
import { applyClosedForms } from './closed-forms.js';
import type { CostTree } from './cost-tree.js';
import { presolve } from './presolve.js';
import type { Elimination, Matrix, Term } from './term.js';

/**
 * Gives every column a cell, by presolve and closed forms. `solveRest` must do so for the columns
 * of the terms that those leave, or return false, which is then the result.
 */
export function reduce(
  plan: Plan,
  tree: CostTree,
  { columns, terms }: Matrix,
  solveRest: (terms: Term[]) => boolean,
): boolean {
  const eliminations: Elimination[] = [];
  presolve(plan, terms, eliminations);
  const left = applyClosedForms(plan, tree, columns, terms, eliminations);
  if (left.length > 0) {
    for (const { cost } of left) tree.seal(cost);
    if (!solveRest(left)) return false;
    for (const term of left) if (term.cost.splits) term.cost.argument = expressionCell(plan, term);
  }
  tree.handDown();
  backSubstitute(plan, eliminations);
  return true;
}
