import { BlockStep } from './blocks/block-step.js';
import { splitIntoBlocks } from './blocks/split.js';
import type { Curve } from './curves/curve.js';
import { Plan } from './plan.js';
import { backSubstitute, expressionCell } from './reduce/back-substitute.js';
import { applyClosedForms } from './reduce/closed-forms.js';
import { CostTree } from './reduce/cost-tree.js';
import { load } from './reduce/load.js';
import { presolve } from './reduce/presolve.js';
import type { Elimination } from './reduce/term.js';
import type { Row } from './row.js';
import type { Span } from './span.js';
import { work } from './work.js';

/**
 * Builds and runs the plan that minimises `curves[i](rows[i])` summed, over the edges of `spans`.
 * What it builds depends on the rows' structure alone, never on their constants.
 */
export function compile(spans: readonly Span[], rows: readonly Row[], curves: readonly Curve[]): Plan {
  work.rowsCompiled += rows.length;
  const plan = new Plan();
  const tree = new CostTree(plan);
  const eliminations: Elimination[] = [];
  const { columns, terms } = load(plan, tree, spans, rows, curves);

  presolve(plan, terms, eliminations);
  const left = applyClosedForms(plan, tree, columns, terms, eliminations);
  if (left.length > 0) {
    plan.coupled = left.some((term) => term.columns.some((column) => column.frozen));
    if (plan.coupled) return plan;
    for (const { cost } of left) tree.seal(cost);
    for (const block of splitIntoBlocks(left)) new BlockStep(plan, block);
    for (const term of left) if (term.cost.splits) term.cost.argument = expressionCell(plan, term);
  }

  tree.handDown();
  backSubstitute(plan, eliminations);
  for (const { variable, cell, frozen } of columns) {
    if (frozen) continue;
    plan.variables.push(variable);
    plan.values.push(cell);
  }
  return plan;
}
