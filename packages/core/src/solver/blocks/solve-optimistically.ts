import { ONLY_ZERO } from '../curves/curve.js';
import { Plan } from '../plan.js';
import { CostTree } from '../reduce/cost-tree.js';
import { reduce } from '../reduce/reduce.js';
import { toMatrix, type Summand } from './summand.js';

/** Smaller blocks are quicker through kiwi.js than through these attempts. */
const FEWEST_SUMMANDS = 40;
const MOST_ATTEMPTS = 8;

/** The summand, confined to where its own error is least at `level` and above. */
function confine(summand: Summand, level: number): Summand {
  const { points, slopes, lowest } = summand.curve;
  let from = lowest;
  let to = lowest;
  while (from > 0 && (slopes[from - 1]?.level ?? 0) < level) from--;
  while (to < slopes.length && (slopes[to]?.level ?? 0) < level) to++;
  if (from === to) return { ...summand, offset: summand.offset - points[lowest], curve: ONLY_ZERO };
  return {
    ...summand,
    curve: { points: points.slice(from, to + 1), slopes: slopes.slice(from, to), lowest: lowest - from },
  };
}

/**
 * Supposes that the upper priorities can all be met, which turns their equalities into required
 * ones, and often makes the rest series-parallel. If they can be, the answer is exact.
 */
export function solveOptimistically(unknowns: number, summands: readonly Summand[]): number[] | null {
  if (summands.length < FEWEST_SUMMANDS) return null;
  const levels = new Set<number>();
  for (const { curve } of summands)
    for (const slope of curve.slopes) if (slope !== null && slope.level > 0) levels.add(slope.level);
  for (const level of [...levels].sort((a, b) => b - a).slice(0, MOST_ATTEMPTS)) {
    const plan = new Plan(summands.length * 4);
    const matrix = toMatrix(
      plan,
      unknowns,
      summands.map((summand) => confine(summand, level)),
    );
    const solved = reduce(plan, new CostTree(plan), matrix, () => false);
    if (!plan.feasible) return null;
    if (solved) return matrix.columns.map(({ cell }) => plan.values[cell]);
  }
  return null;
}
