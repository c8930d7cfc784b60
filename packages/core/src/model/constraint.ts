import type { AnchorTerm } from '../anchors/anchor.js';
import { ConstraintDescription, type Relation } from '../anchors/description.js';
import type { LayoutItem } from '../anchors/item.js';
import { printEquation } from '../anchors/print.js';
import { checkPriority, type PriorityValue } from '../anchors/priority.js';
import { checkNumber, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import type { Row } from '../solver/row.js';
import { Box } from './box.js';
import type { Engine } from './engine.js';
import { InsetGuide } from './inset-guide.js';
import { checkMember } from './tree.js';

/** The view or guide whose edges an item's anchors are measured on. */
export function boxOf(item: LayoutItem): Box {
  if (item instanceof Box) return item;
  if (item instanceof InsetGuide) return item.view;
  throw new LayoutError('foreign-view', `"${item.name}" is not a view or guide of this layout.`);
}

/** Visits without a closure or a joined array, as this runs several times for every constraint. */
function forEachBox<Subject>(
  { first, second }: ConstraintDescription,
  subject: Subject,
  visit: (subject: Subject, box: Box) => void,
): void {
  for (let i = 0; i < first.terms.length; i++) visit(subject, boxOf(first.terms[i].item));
  for (let i = 0; i < second.terms.length; i++) visit(subject, boxOf(second.terms[i].item));
}

function mention(constraint: Constraint, box: Box): void {
  box.mentions.add(constraint);
}

function unmention(constraint: Constraint, box: Box): void {
  box.mentions.delete(constraint);
}

/** Throws unless the layout can take the description. */
export function checkDescription(
  engine: Engine,
  description: unknown,
): asserts description is ConstraintDescription {
  if (!(description instanceof ConstraintDescription)) {
    throw new LayoutError(
      'invalid-argument',
      `A constraint is made with equalTo, atLeast or atMost, but got ${show(description)}.`,
    );
  }
  forEachBox(description, engine, checkMember);
  checkNumber(description.constant, 'A constant');
}

/** A constraint in a layout. Changes to it take effect at the next solve. */
export class Constraint {
  /** @internal */
  readonly engine: Engine;
  /** @internal */
  readonly order: number;
  /** @internal */
  readonly suborder: number;
  /** @internal */
  description: ConstraintDescription;
  /** @internal */
  row: Row | null = null;
  /** @internal Whether the engine has it down for the next solve. */
  queued = false;
  /** @internal */
  removed = false;
  /** @internal Stands for a wish that the layout has by itself, in a report. It has no effect. */
  readonly implied: boolean;
  private currentConstant: number;
  private currentPriority: number;
  private isActive = true;

  /** @internal */
  constructor(
    engine: Engine,
    description: ConstraintDescription,
    order: number,
    suborder: number,
    implied = false,
  ) {
    this.engine = engine;
    this.implied = implied;
    this.order = order;
    this.suborder = suborder;
    this.description = description;
    this.currentConstant = description.constant;
    this.currentPriority = description.priority;
    if (!implied) this.enrol();
  }

  get id(): string | undefined {
    return this.description.id;
  }

  /** The format string, stack or component that made it. */
  get origin(): string | undefined {
    return this.description.origin;
  }

  /** The left side of its equation: one anchor, unless it is a sum. */
  get first(): readonly AnchorTerm[] {
    return this.description.first.terms;
  }

  get relation(): Relation {
    return this.description.relation;
  }

  /** The anchors on the right side, if any. */
  get second(): readonly AnchorTerm[] {
    return this.description.second.terms;
  }

  get constant(): number {
    return this.currentConstant;
  }

  set constant(constant: number) {
    if (constant === this.currentConstant) return;
    this.currentConstant =
      Math.abs(constant) < 1e9 && typeof constant === 'number'
        ? constant
        : checkNumber(constant, `The constant of ${this.toString()}`);
    this.engine.constraintChanged(this);
  }

  get priority(): number {
    return this.currentPriority;
  }

  set priority(priority: PriorityValue) {
    if (priority === this.currentPriority) return;
    this.currentPriority = checkPriority(priority, `The priority of ${this.toString()}`);
    this.engine.constraintChanged(this);
  }

  /** One that is switched off keeps its place in the order. A removed one is off for good. */
  get active(): boolean {
    return this.isActive;
  }

  set active(active: boolean) {
    if (active && this.removed)
      throw new LayoutError('removed', `${this.toString()} has been removed. Add it again instead.`);
    this.isActive = Boolean(active);
    this.engine.constraintChanged(this);
  }

  remove(): void {
    if (this.removed) return;
    this.removed = true;
    this.active = false;
    forEachBox(this.description, this, unmention);
    this.engine.unlist(this);
  }

  /** `badge.width <= root.width * 0.5 @750 (half)`, with its id last. */
  toString(): string {
    const equation = printEquation(this.description, this.currentConstant, this.currentPriority);
    return this.id === undefined ? equation : `${equation} (${this.id})`;
  }

  /** @internal Takes another equation, keeping its place in the order. */
  redescribe(description: ConstraintDescription): void {
    forEachBox(this.description, this, unmention);
    this.description = description;
    this.currentConstant = description.constant;
    this.currentPriority = description.priority;
    this.enrol();
  }

  private enrol(): void {
    forEachBox(this.description, this, mention);
    this.engine.constraintChanged(this);
  }
}
