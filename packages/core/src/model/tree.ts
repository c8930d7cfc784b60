import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import type { Box } from './box.js';
import type { Engine } from './engine.js';
import type { View } from './view.js';

/** How deep views may nest. */
export const DEEPEST_NESTING = 1000;

export function isView(box: unknown): box is View {
  return typeof box === 'object' && box !== null && 'childBoxes' in box;
}

/** The box and everything inside it, parents first. */
export function subtree(top: Box): Box[] {
  const boxes = [top];
  for (const box of boxes) if (isView(box)) for (const child of box.childBoxes ?? []) boxes.push(child);
  return boxes;
}

/** A box counts as being inside itself. */
export function contains(ancestor: Box, box: Box): boolean {
  let at: Box | null = box;
  while (at !== null && at.depth > ancestor.depth) at = at.container;
  return at === ancestor;
}

export function commonAncestor(first: Box, second: Box): Box {
  let a = first;
  let b = second;
  while (a !== b) {
    if (a.depth < b.depth) b = b.container ?? a;
    else a = a.container ?? b;
  }
  return a;
}

export function checkMember(engine: Engine, box: Box): void {
  if (box.engine !== engine) {
    throw new LayoutError(
      'foreign-view',
      `"${box.name}" belongs to another layout. Only views of one layout can be related.`,
    );
  }
  box.checkLive();
}

/** `child` is a name when the box is yet to be made. */
export function checkParent(engine: Engine, child: Box | string, parent: unknown): asserts parent is View {
  const name = typeof child === 'string' ? child : child.name;
  if (!isView(parent))
    throw new LayoutError(
      'invalid-argument',
      `The parent of "${name}" must be a view, but is ${show(parent)}.`,
    );
  checkMember(engine, parent);
  let height = 1;
  if (typeof child !== 'string' && child.container !== parent) {
    if (contains(child, parent)) {
      const cause = parent === child ? 'itself' : `"${parent.name}", which is inside it`;
      throw new LayoutError(
        'parent-cycle',
        `"${name}" cannot be a child of ${cause}: the parents would form a cycle.`,
      );
    }
    height += (subtree(child).at(-1) ?? child).depth - child.depth;
  }
  if (parent.depth + height > DEEPEST_NESTING) {
    throw new LayoutError(
      'limit',
      `"${name}" would nest views more than ${DEEPEST_NESTING} deep, which is the limit.`,
    );
  }
}

export function move(box: Box, parent: View | null): void {
  if (parent === null || box.container === parent) return;
  const isNew = box.container === null;
  box.container?.childBoxes?.delete(box);
  (parent.childBoxes ??= new Set()).add(box);
  box.container = parent;
  box.horizontal.parent = parent.horizontal;
  box.vertical.parent = parent.vertical;
  box.depth = parent.depth + 1;
  if (isNew) return;
  for (const inner of subtree(box)) {
    inner.depth = (inner.container?.depth ?? -1) + 1;
    if (inner.arranger !== null && !contains(inner.arranger, inner))
      inner.arranger.arrangement?.release(inner);
  }
  box.engine.treeChanged(box);
}

export function detach(top: Box): void {
  const { engine } = top;
  top.container?.childBoxes?.delete(top);
  for (const box of subtree(top)) {
    box.removed = true;
    box.arranger?.arrangement?.release(box);
    if (isView(box)) box.arrangement?.dissolve();
    for (const constraint of box.mentions) constraint.remove();
    for (const span of [box.horizontal, box.vertical]) {
      if (span.natural !== null) engine.system.removeRow(span.natural);
      engine.system.removeSpan(span);
    }
    engine.forget(box);
  }
}
