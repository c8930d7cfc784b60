import { ONLY_ZERO } from '../solver/curves/curve.js';
import { BROKEN } from '../solver/part.js';
import { Plan } from '../solver/plan.js';
import type { Cell } from '../solver/program/cell.js';
import { sensitivities } from '../solver/program/sensitivities.js';
import { backSubstitute } from '../solver/reduce/back-substitute.js';
import { CostTree } from '../solver/reduce/cost-tree.js';
import { load } from '../solver/reduce/load.js';
import { presolve } from '../solver/reduce/presolve.js';
import type { Elimination } from '../solver/reduce/term.js';
import { compareOrder, Row, type Variable } from '../solver/row.js';
import type { Span } from '../solver/span.js';
import { clusterOf } from './clusters.js';

/** Required equalities first, then by priority, and a size's floor last. */
function strength(row: Row): number {
  if (row.certificate !== null) return BROKEN;
  if (row === row.variables[0].span.floor) return 0;
  return Math.max(row.below, row.above) + (row.below === row.above ? 1e-9 : 0);
}

/**
 * The rows that a span's size and its place in its parent follow from. The rows that hold exactly
 * are taken as equations, the strongest first, and the two are traced back through them.
 */
export function decidingRows(span: Span): Row[] {
  if (span.part === null) return [];
  const { spans, rows } = clusterOf(span.part);
  const tight = rows
    .filter((row) => row.variables.length > 0 && Math.abs(row.value) < 1e-6)
    .sort((a, b) => strength(b) - strength(a));
  const plan = new Plan();
  const { columns, terms } = load(
    plan,
    new CostTree(plan),
    spans,
    tight,
    tight.map(() => ONLY_ZERO),
  );
  const eliminations: Elimination[] = [];
  for (let from = 0, to = 1; from < tight.length; to++) {
    if (to < tight.length && strength(tight[to]) === strength(tight[from])) continue;
    presolve(plan, terms.slice(from, to), eliminations);
    from = to;
  }
  backSubstitute(plan, eliminations);

  const cellOf = (variable: Variable | undefined): Cell | null =>
    columns.find((column) => column.variable === variable)?.cell ?? null;
  const behind = (from: Variable | undefined, to: Variable): (Row | Variable)[] => [
    ...sensitivities([
      [cellOf(to), 1],
      [cellOf(from), -1],
    ]).keys(),
  ];
  const sources = new Set([...behind(span.parent?.start, span.start), ...behind(span.start, span.end)]);
  return [...sources].filter((source) => source instanceof Row).sort(compareOrder);
}
