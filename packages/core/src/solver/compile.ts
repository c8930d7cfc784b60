import { BlockStep } from './blocks/block-step.js';
import { splitIntoBlocks } from './blocks/split.js';
import type { Curve } from './curves/curve.js';
import { Plan } from './plan.js';
import { combine, type Cell } from './program/cell.js';
import { applyClosedForms } from './reduce/closed-forms.js';
import { CostTree } from './reduce/cost-tree.js';
import { load } from './reduce/load.js';
import { presolve } from './reduce/presolve.js';
import type { Column, Elimination, Term } from './reduce/term.js';
import type { Row } from './row.js';
import type { Span } from './span.js';
import { work } from './work.js';

/** `scale` times the term's expression, leaving out `except`, plus `start` times `startScale`. */
function evaluate(
  plan: Plan,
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
      sum = combine(plan, sum, sumScale, cell, weight);
      sumScale = 1;
    }
  }
  return combine(plan, sum, sumScale, null, 0);
}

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
    for (const term of left)
      if (term.cost.splits) term.cost.argument = evaluate(plan, term, null, 1, null, 0);
  }

  tree.handDown();
  for (let i = eliminations.length - 1; i >= 0; i--) {
    const { column, term } = eliminations[i];
    const scale = 1 / term.weightOf(column);
    column.cell = evaluate(plan, term, column, -scale, term.cost.argument, scale);
  }
  for (const { variable, cell, frozen } of columns) {
    if (frozen) continue;
    plan.variables.push(variable);
    plan.values.push(cell);
  }
  return plan;
}
