import type { ConstraintEntry } from '../constraints/entry.js';
import { ParentHandle } from '../handles/parent-handle.js';
import { encloses } from './ancestry.js';
import type { ElementNode } from './element-node.js';
import type { Branch } from './outline.js';

function mentionsOf(node: ElementNode): ConstraintEntry[] {
  return node.handles.flatMap(({ mentions }) => [...mentions]).filter((entry) => entry.wanted);
}

function reachesOutside(entry: ConstraintEntry, top: ElementNode): boolean {
  return entry.handles.some((handle) => {
    const { base } = handle;
    if (base.role === 'guide' || base.node === null) return false;
    if (base.node !== top) return !encloses(top.element, base.node.element);
    return handle === ParentHandle.of(base) || handle === ParentHandle.of(base).margins;
  });
}

/** Whether a nested layout's root is constrained as a view of the layout round it. */
export function rootIsConstrainedOutside(node: ElementNode): boolean {
  return mentionsOf(node).some((entry) => reachesOutside(entry, node));
}

/** Whether a stack in a view's content has a constraint that needs the layout round that view. */
export function stackIsConstrainedOutside(top: Branch): boolean {
  const alone = (entry: ConstraintEntry): boolean =>
    entry.bases.every((base) => base.role === 'guide' || base.node === top.node);
  if (mentionsOf(top.node).some(alone)) return true;
  const branches = [top];
  for (const { node, children } of branches) {
    if (mentionsOf(node).some((entry) => reachesOutside(entry, top.node))) return true;
    for (const child of children) branches.push(child);
  }
  return false;
}
