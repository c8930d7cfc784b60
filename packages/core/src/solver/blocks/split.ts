import type { Column, Term } from '../reduce/term.js';

/** Terms that share unknowns, directly or through others. */
export interface Block {
  /** Ascending by id. */
  readonly columns: readonly Column[];
  readonly terms: readonly Term[];
}

export function splitIntoBlocks(terms: readonly Term[]): Block[] {
  const blockOf = new Map<Column, { columns: Column[]; terms: Term[] }>();
  const blocks: Block[] = [];
  for (const term of terms) {
    const [seed] = term.columns;
    let block = blockOf.get(seed);
    if (block === undefined) {
      block = { columns: [seed], terms: [] };
      blocks.push(block);
      blockOf.set(seed, block);
      for (const column of block.columns) {
        for (const neighbour of column.terms) {
          if (!neighbour.alive || !neighbour.columns.includes(column)) continue;
          for (const other of neighbour.columns) {
            if (blockOf.has(other)) continue;
            blockOf.set(other, block);
            block.columns.push(other);
          }
        }
      }
    }
    block.terms.push(term);
  }
  for (const { columns } of new Set(blockOf.values())) columns.sort((a, b) => a.id - b.id);
  return blocks;
}
