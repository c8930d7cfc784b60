import { ConstraintDescription } from '../anchors/description.js';
import type { Insets } from '../anchors/insets.js';
import { checkNumber } from '../errors/checks.js';
import { compareOrder } from '../solver/rows/row.js';
import type { StackBuilder } from '../stack/stack-constraints.js';
import { BaseLayout, type GuideOptions } from './base-layout.js';
import type { Box, Guide } from './box.js';
import { checkDescription } from './box-of.js';
import { Constraint } from './constraint.js';
import { InsetGuide } from './inset-guide.js';
import { subtree } from './tree.js';
import { isView, type View, type ViewOptions } from './view.js';

/** Past any order that the layout's own clock reaches. */
const BINDING_ORDER = 2 ** 29;

/** Where ranked views begin: after what views bring with them, and before the layout's own clock. */
const RANKED_ORDER = -(2 ** 28);

/**
 * A layout as a UI binding drives it. Names and ids are only labels, since a component may be
 * rendered many times, and the binding says where each view and constraint stands in the order.
 */
export class HostLayout extends BaseLayout {
  /** Whether solving at the last size would change anything. */
  get changed(): boolean {
    return this.engine.changed;
  }

  /** Rises whenever a solve changes more than constants. */
  get structure(): number {
    return this.engine.structure;
  }

  /** Whether anything in it has been given in rem. It stays true from then on. */
  get usesRem(): boolean {
    return this.engine.usesRem;
  }

  override get constraints(): Constraint[] {
    return super.constraints.sort(compareOrder);
  }

  /** With those of stacks and of required hugging and resistance. */
  get allConstraints(): Constraint[] {
    return [...new Set(subtree<Box>(this.root).flatMap(({ mentions }) => [...mentions]))].sort(compareOrder);
  }

  addView(name: string, options: ViewOptions = {}): View {
    const view = this.createView(name, options);
    view.textAtTop = true;
    return view;
  }

  /** Whether a view's baselines stay with its text when it is stretched, as in a page. They do by default. */
  setTextAtTop(view: View, textAtTop: boolean): void {
    if (view.textAtTop === textAtTop) return;
    view.textAtTop = textAtTop;
    this.engine.treeChanged(view);
  }

  /** Must come before any of its views is made a stack. */
  enableStacks(builder: StackBuilder): void {
    this.engine.stackBuilder = builder;
  }

  addGuide(name: string, options: GuideOptions = {}): Guide {
    return this.createGuide(name, options);
  }

  addInsetGuide(view: View, name: string, insets: Insets): InsetGuide {
    return new InsetGuide(view, name, insets);
  }

  setInsets(guide: InsetGuide, insets: Insets): void {
    guide.setInsets(insets);
  }

  /** Adds a constraint after every stack's and view's own, at a place among the binding's. */
  addAt(description: ConstraintDescription, order: number, suborder: number): Constraint {
    checkDescription(this.engine, description);
    const constraint = new Constraint(this.engine, description, BINDING_ORDER + order, suborder);
    this.engine.listed.add(constraint);
    return constraint;
  }

  /** Adds a constraint that a view brings with it, before every stack's and the binding's. */
  addFirst(description: ConstraintDescription, view: View, suborder: number): Constraint {
    return this.addAt(description, view.order - 2 * BINDING_ORDER, suborder);
  }

  lengthOf(constraint: Constraint): [pixels: number, rem: number] {
    return [constraint.pixels, constraint.rem];
  }

  /** Sets both parts of a constant, as a description's `constant` and `rem` give them. */
  setLength(constraint: Constraint, pixels: number, rem: number): void {
    constraint.setLength(checkNumber(pixels, 'A constant'), rem);
  }

  /** Adds a constraint just before those of the view at an index of the list that `rank` is given. */
  addBefore(description: ConstraintDescription, rank: number, suborder: number): Constraint {
    return this.addAt(description, RANKED_ORDER + rank - 0.5 - BINDING_ORDER, suborder);
  }

  /** Has ties and conflicts settled as if `boxes` had been added in that order, before all others. */
  rank(boxes: readonly (Box | null | undefined)[]): void {
    const ranked = new Set(boxes.filter((box) => !!box));
    const others = subtree<Box>(this.root).filter((box) => !ranked.has(box));
    this.putInOrder([...ranked, ...others.sort((a, b) => a.sequence - b.sequence)]);
    boxes.forEach((box, index) => {
      if (!box || !isView(box) || box.precedence === RANKED_ORDER + index) return;
      const { sizeConstraints, arrangement } = box;
      const stack = arrangement ? { ...arrangement.stack, spacing: arrangement.spacing } : undefined;
      box.precedence = RANKED_ORDER + index;
      for (const constraint of sizeConstraints ?? []) constraint?.remove();
      this.engine.contentChanged(box);
      box.stack = undefined;
      box.stack = stack;
    });
  }

  setOrigin(constraint: Constraint, origin: string | undefined): void {
    const { first, relation, second, priority, id } = constraint.description;
    constraint.description = new ConstraintDescription(first, relation, second, { priority, id, origin });
  }

  isRemoved(subject: Box | Constraint): boolean {
    return subject.removed;
  }

  /** Makes ties break in the order of `boxes`, which are all the views of the layout. */
  putInOrder(boxes: readonly Box[]): void {
    const latest = new Map<Box | null, number>();
    boxes.forEach((box, index) => {
      if (this.engine.isSolved(box)) {
        if (box.sequence < (latest.get(box.container) ?? -Infinity)) this.engine.treeChanged(box);
        latest.set(box.container, box.sequence);
      }
      box.sequence = index - boxes.length;
    });
  }
}
