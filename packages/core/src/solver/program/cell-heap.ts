import type { Cell } from './program.js';

/** A binary heap that yields the latest cell of a program first. */
export class CellHeap {
  private readonly cells: Cell[] = [];

  push(cell: Cell): void {
    const { cells } = this;
    let at = cells.length;
    for (; at > 0 && cells[(at - 1) >> 1] < cell; at = (at - 1) >> 1) cells[at] = cells[(at - 1) >> 1];
    cells[at] = cell;
  }

  pop(): Cell | undefined {
    const { cells } = this;
    const [top] = cells;
    const last = cells.pop();
    if (last === undefined || cells.length === 0) return last;
    let at = 0;
    for (let child = 1; child < cells.length; at = child, child = 2 * at + 1) {
      if (child + 1 < cells.length && cells[child + 1] > cells[child]) child++;
      if (cells[child] <= last) break;
      cells[at] = cells[child];
    }
    cells[at] = last;
    return top;
  }
}
