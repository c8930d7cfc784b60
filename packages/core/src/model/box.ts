import type { Axis } from '../anchors/attribute.js';
import { LayoutItem } from '../anchors/item.js';
import { LayoutError } from '../errors/layout-error.js';
import { Span } from '../solver/rows/span.js';
import type { Constraint } from './constraint.js';
import type { Changes } from './changes.js';
import { EMPTY_FRAME, sameFrame, type Frame } from './frame.js';
import { readFrame } from './read-frame.js';
import { checkParent, contains, subtree } from './tree.js';
import type { View } from './view.js';

/** A rectangle that the solver places: a view or a guide. */
export abstract class Box extends LayoutItem {
  readonly name: string;
  /** @internal */
  readonly engine: Changes;
  /** @internal When it was added, on the clock that also orders constraints. */
  readonly order: number;
  /** @internal */
  readonly horizontal: Span = new Span(this, 0);
  /** @internal */
  readonly vertical: Span = new Span(this, 1);
  /** @internal The constraints that mention it. */
  readonly mentions = new Set<Constraint>();
  /** @internal */
  container: View | null = null;
  /** @internal */
  depth = 0;
  /** @internal Its place among its siblings, when no stack arranges it. */
  sequence: number;
  /** @internal Where the constraints of its stack and its required size stand in the order. */
  precedence: number;
  /** @internal The stack that arranges it, and its index there. */
  arranger: View | null = null;
  /** @internal */
  arrangedIndex = 0;
  /** @internal The axis on which it waits at zero length, hidden in a stack. */
  collapsed: Axis | null = null;
  /** @internal */
  removed = false;
  private lastFrame = EMPTY_FRAME;
  private frameVersion: number;

  /** @internal */
  constructor(engine: Changes, name: string, parent: View | null) {
    super();
    this.engine = engine;
    this.name = name;
    this.precedence = this.sequence = this.order = engine.tick();
    this.frameVersion = engine.version;
    if (parent !== null) this.moveTo(parent);
    engine.system.addSpan(this.horizontal);
    engine.system.addSpan(this.vertical);
  }

  /** @internal Arranged views come first, in their stack's order. */
  get position(): number {
    return this.arranger !== null && this.arranger === this.container
      ? this.arrangedIndex - 2 ** 31
      : this.sequence;
  }

  /** `null` for the root. */
  get parent(): View | null {
    return this.container;
  }

  set parent(parent: View) {
    this.checkLive();
    checkParent(this.engine, this, parent);
    this.moveTo(parent);
  }

  /** Where the last solve put it, relative to its parent. The same object until it moves. */
  get frame(): Frame {
    if (this.frameVersion !== this.engine.version && !this.removed) {
      this.frameVersion = this.engine.version;
      const frame = readFrame(this, this.engine.direction === 'rtl');
      if (!sameFrame(frame, this.lastFrame)) this.lastFrame = frame;
    }
    return this.lastFrame;
  }

  /** Takes it out of the layout, with everything inside it and every constraint on them. */
  remove(): void {
    if (this.container === null && !this.removed)
      throw new LayoutError('invalid-argument', 'The root cannot be removed.');
    if (this.removed) return;
    this.container?.childBoxes?.delete(this);
    for (const box of subtree<Box>(this)) box.detach();
  }

  /** @internal The parent must have been checked. */
  moveTo(parent: View): void {
    if (this.container === parent) return;
    const isNew = this.container === null;
    this.container?.childBoxes?.delete(this);
    (parent.childBoxes ??= new Set()).add(this);
    this.container = parent;
    this.horizontal.parent = parent.horizontal;
    this.vertical.parent = parent.vertical;
    this.depth = parent.depth + 1;
    if (isNew) return;
    for (const inner of subtree<Box>(this)) {
      inner.depth = (inner.container?.depth ?? -1) + 1;
      if (inner.arranger !== null && !contains(inner.arranger, inner)) inner.leaveStack();
    }
    this.engine.treeChanged(this);
  }

  /** @internal Has its lengths in rem follow a new root font size. */
  rescale(): void {
    for (const constraint of this.mentions)
      if (constraint.rem !== 0) this.engine.constraintChanged(constraint);
  }

  /** @internal Only a view can be arranged. */
  leaveStack(): void {}

  /** @internal */
  detach(): void {
    const { system, named } = this.engine;
    this.removed = true;
    for (const constraint of this.mentions) constraint.remove();
    for (const span of [this.horizontal, this.vertical]) {
      if (span.natural !== null) system.removeRow(span.natural);
      system.removeSpan(span);
    }
    if (named.get(this.name) === this) named.delete(this.name);
  }

  /** @internal */
  checkLive(): void {
    if (this.removed) throw new LayoutError('removed', `"${this.name}" has been removed from its layout.`);
  }
}

/** A rectangle to constrain against, which draws nothing and holds nothing. */
export class Guide extends Box {}
