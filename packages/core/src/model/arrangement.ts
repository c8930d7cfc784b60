import { ALONG, AXES, type Axis } from '../anchors/attribute.js';
import { toPixels, type Length } from '../anchors/length.js';
import { SLOTS_PER_VIEW } from '../stack/stack-constraints.js';
import type { StackOf } from '../stack/stack-item.js';
import { Constraint } from './constraint.js';
import { sharedStart } from './shared-start.js';
import { contains } from './tree.js';
import type { Stack, View } from './view.js';

/** Tells the solver and the frame what a view's place in a stack, if any, makes of it. */
function applyRole(view: View, axis: Axis | null): void {
  const collapsed = view.hidden ? axis : null;
  if (view.collapsed !== collapsed) view.engine.anchorsChanged(view);
  view.collapsed = collapsed;
  for (const own of AXES) {
    const span = view[own];
    const greedy = view.settings.spacer && own === axis;
    if (span.greedy !== greedy) view.engine.system.loosen(span.part);
    span.greedy = greedy;
  }
}

/** Keeps a stack view's constraints in line with its options and its arranged views. */
export class Arrangement {
  /** As it was given. `stack` has it in pixels. */
  spacing: Length = 0;
  private readonly view: View;
  private current: Stack;
  /** Whether `current.arranged` still lists views that have left. */
  private outdated = false;
  /** In the order of their slots. */
  private readonly constraints: Constraint[] = [];
  /** The views with a lower `arrangedIndex` still have the right constraints. */
  private changedFrom = 0;

  constructor(view: View, stack: StackOf<View, Length>) {
    this.view = view;
    this.current = { ...stack, spacing: 0, arranged: [] };
    view.engine.anchorsChanged(view);
  }

  get stack(): Stack {
    if (this.outdated) {
      const arranged = Object.freeze(
        [...this.current.arranged].filter((inner) => inner.arranger === this.view),
      );
      this.current = Object.freeze({ ...this.current, arranged });
      this.outdated = false;
    }
    return this.current;
  }

  apply(given: StackOf<View, Length>): void {
    const { view, stack: before } = this;
    const stack = Object.freeze({ ...given, spacing: toPixels(given.spacing, view.engine.rootFontSize) });
    this.spacing = given.spacing;
    view.engine.usesRem ||= stack.spacing !== given.spacing;
    const kept = sharedStart(before.arranged, stack.arranged);
    const staying = new Set(stack.arranged.slice(kept));
    for (const inner of before.arranged.slice(kept)) {
      if (staying.has(inner)) continue;
      this.release(inner);
      view.engine.treeChanged(inner);
    }
    let latest = -1;
    let index = (stack.arranged[kept - 1]?.arrangedIndex ?? -1) + 1;
    const isSame = (key: string): boolean =>
      key === 'arranged' || stack[key as keyof Stack] === before[key as keyof Stack];
    this.invalidate(index > 0 && Object.keys(stack).every(isSame) ? index : 0);
    for (const inner of staying) {
      const stays = inner.arranger === view;
      if (!stays) inner.leaveStack();
      if (!contains(view, inner)) inner.moveTo(view);
      if (!stays || inner.arrangedIndex < latest) view.engine.treeChanged(inner);
      if (stays) latest = inner.arrangedIndex;
      inner.arranger = view;
      inner.arrangedIndex = index++;
    }
    this.current = stack;
  }

  invalidate(from = 0): void {
    this.changedFrom = Math.min(from, this.changedFrom);
    this.view.engine.arrangements.add(this);
  }

  /** Proportions follow natural sizes, in this stack (unless `outerOnly`) and in those round it. */
  contentChanged(outerOnly = false): void {
    for (let at = outerOnly ? this.view.arranger : this.view; at !== null; at = at.arranger) {
      if (at.arrangement?.current.distribution === 'fillProportionally') at.arrangement.invalidate();
    }
  }

  release(inner: View): void {
    inner.arranger = null;
    applyRole(inner, null);
    this.outdated = true;
    this.invalidate(inner.arrangedIndex);
  }

  /** Makes the stack a plain view again. */
  dissolve(): void {
    const { view } = this;
    for (const inner of this.stack.arranged) this.release(inner);
    for (const constraint of this.constraints) constraint.remove();
    view.engine.arrangements.delete(this);
    view.arrangement = null;
    if (!view.removed) view.engine.treeChanged(view);
  }

  sync(): void {
    const { view, stack, constraints } = this;
    const from = stack.distribution === 'fillProportionally' ? 0 : this.changedFrom;
    this.changedFrom = Infinity;
    let kept = 0;
    // V8 walks a frozen array several times slower than it copies one.
    [...stack.arranged].forEach((inner) => {
      if (inner.arrangedIndex >= from) applyRole(inner, stack.axis);
      else if (inner.collapsed === null) kept++;
    });
    const first = constraints.findLastIndex(({ suborder }) => suborder < kept * SLOTS_PER_VIEW) + 1;
    const old = new Map(constraints.splice(first).map((constraint) => [constraint.suborder, constraint]));
    const slots = view.engine.stackBuilder?.(view, stack, kept) ?? [];
    for (const [slot, description] of [...slots].sort((a, b) => a[0] - b[0])) {
      let constraint = old.get(slot);
      old.delete(slot);
      if (constraint?.removed === false) constraint.redescribe(description);
      else constraint = new Constraint(view.engine, description, view.precedence, slot);
      constraints.push(constraint);
    }
    for (const constraint of old.values()) constraint.remove();
  }

  /** Under `fill`, the edges across the axis that a hidden view shows without holding them. */
  filledEdges(axis: Axis): [start: number, end: number] | undefined {
    if (this.current.alignment !== 'fill') return undefined;
    const { start, end } = this.view[axis];
    const insets = this.current.marginsRelative ? this.view.settings.margins : undefined;
    return [start.value + (insets?.[ALONG[axis].start] ?? 0), end.value - (insets?.[ALONG[axis].end] ?? 0)];
  }
}
