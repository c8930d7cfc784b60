import { cancels } from '../curves/slope.js';
import type { Row, Variable } from '../row.js';
import { CellHeap } from './cell-heap.js';
import type { Cell } from './cell.js';

export type WeightedCell = readonly [cell: Cell | null, weight: number];

/** Rewrites a weighted sum of cells in terms of the constants and inputs behind them. */
export function sensitivities(cells: readonly WeightedCell[]): Map<Row | Variable, number> {
  const found = new Map<Row | Variable, number>();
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
    if (cell.origin !== null) found.set(cell.origin, weight);
  }
  return found;
}
