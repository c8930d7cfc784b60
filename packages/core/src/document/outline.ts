import { show } from '../errors/checks.js';
import { didYouMean } from '../errors/nearest-name.js';
import { DEEPEST_NESTING } from '../model/tree.js';
import type { LayoutDocument, ViewDocument } from './layout-document.js';
import { MOST_HINTS } from './limits.js';
import type { Path, Report } from './path.js';

/** The root, a view or a guide of a document, with its references followed. */
export interface OutlineNode {
  readonly name: string;
  readonly path: Path;
  readonly isGuide: boolean;
  readonly entry: ViewDocument;
  readonly arranged: OutlineNode[];
  /** `null` for the root. */
  parent: OutlineNode | null;
  depth: number;
}

/** Gives every node its depth. One that closes a cycle, or lies too deep, moves to the root. */
function measureDepths(nodes: readonly OutlineNode[], report: Report): void {
  const [root] = nodes;
  for (const node of nodes) {
    const trail = new Set<OutlineNode>();
    for (let at = node; at.depth < 0; at = at.parent ?? root) {
      trail.add(at);
      if (at.parent === null || !trail.has(at.parent)) continue;
      report(
        [...at.path, 'parent'],
        `${show(at.name)} cannot lie in ${show(at.parent.name)}: the parents would form a cycle.`,
      );
      at.parent = root;
    }
    for (const at of [...trail].reverse()) {
      at.depth = (at.parent ?? root).depth + 1;
      if (at.depth <= DEEPEST_NESTING) continue;
      report(at.path, `views nest more than ${DEEPEST_NESTING} deep here, which is the limit.`);
      at.parent = root;
      at.depth = 1;
    }
  }
}

/** A document's root, and then its views and guides in their order. */
export function outlineDocument(document: LayoutDocument, report: Report): OutlineNode[] {
  const nodes = new Map<string, OutlineNode>();
  const add = (name: string, path: Path, entry: ViewDocument): OutlineNode => {
    const node = { name, path, entry, isGuide: path[0] === 'guides', arranged: [], parent: null, depth: -1 };
    if (name === '') report(path, 'a name must not be empty.');
    else if (!nodes.has(name)) nodes.set(name, node);
    else if (name === 'root')
      report(path, '"root" names the container. Its settings go under the top-level key "root".');
    else report(path, `${show(name)} is a view already. Names must be unique.`);
    return node;
  };
  const root = add('root', ['root'], { ...document.root, margins: document.margins });
  root.depth = 0;
  for (const key of ['views', 'guides'] as const)
    for (const [name, entry] of Object.entries(document[key] ?? {})) add(name, [key, name], entry);

  let hints = MOST_HINTS;
  const find = (name: string, path: Path, guides = false): OutlineNode | undefined => {
    const node = nodes.get(name);
    if (node && (guides || !node.isGuide)) return node;
    const hint = node ? ' It is a guide.' : hints-- > 0 ? didYouMean(name, nodes.keys()) : '';
    report(path, `${show(name)} is not a view.${hint}`);
    return undefined;
  };

  const arrangers = new Map<OutlineNode, [stack: OutlineNode, path: Path]>();
  for (const stack of nodes.values()) {
    stack.entry.stack?.arranged?.forEach((name, i) => {
      const path = [...stack.path, 'stack', 'arranged', i];
      const node = find(name, path);
      const other = node && arrangers.get(node);
      if (other) report(path, `${show(name)} is arranged by ${show(other[0].name)} already.`);
      else if (node) arrangers.set(node, [stack, path]);
    });
  }
  for (const node of [...nodes.values()].slice(1)) {
    const { parent } = node.entry;
    node.parent =
      (parent !== undefined && find(parent, [...node.path, 'parent'])) || (arrangers.get(node)?.[0] ?? root);
  }
  measureDepths([...nodes.values()], report);
  for (const [node, [stack, path]] of arrangers) {
    let above = node.parent;
    while (above !== null && above !== stack) above = above.parent;
    if (above) stack.arranged.push(node);
    else
      report(
        path,
        `${show(stack.name)} cannot arrange ${show(node.name)}, which does not lie inside it. Check their parents.`,
      );
  }

  const first = document.order?.flatMap((name, i) => find(name, ['order', i], true) ?? []) ?? [];
  return [...new Set([root, ...first, ...nodes.values()])];
}
