import type { OutlineNode } from './outline.js';

/**
 * For each index of a document's constraints, asked in rising order, the first view that is to come
 * after that entry in the order of conflicts. Most entries come after every view.
 */
export function lateViews(nodes: readonly OutlineNode[]): (index: number) => OutlineNode | undefined {
  const late = nodes.filter(({ entry }) => entry.afterConstraints);
  let next = 0;
  return (index) => {
    while (next < late.length && (late[next].entry.afterConstraints ?? 0) <= index) next++;
    return late[next];
  };
}
