import type { AnchorTerm } from '../anchors/anchor.js';
import type { ConstraintDescription, Relation } from '../anchors/description.js';
import type { LayoutItem } from '../anchors/item.js';
import { checkLengthValue, type Length } from '../anchors/length.js';
import { printEquation } from '../anchors/print.js';
import { checkPriority, type PriorityValue } from '../anchors/priority.js';
import { LayoutError } from '../errors/layout-error.js';
import type { Row } from '../solver/rows/row.js';

/** Who is told of a constraint's changes. */
interface ConstraintOwner {
  readonly rootFontSize: number;
  usesRem: boolean;
  constraintChanged(constraint: Constraint): void;
  unlist(constraint: Constraint): void;
}

/** Every item of a checked description is one of these. */
interface Mentioned extends LayoutItem {
  readonly mentions: Set<Constraint>;
}

/** A constraint in a layout. Changes to it take effect at the next solve. */
export class Constraint {
  private readonly engine: ConstraintOwner;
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
  /** @internal The two parts of its constant. */
  pixels: number;
  /** @internal */
  rem: number;
  private currentPriority: number;
  private isActive = true;

  /** @internal */
  constructor(
    engine: ConstraintOwner,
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
    this.pixels = description.constant;
    this.rem = description.rem;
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

  /** In pixels, at the layout's root font size. Assigning a length replaces all of it. */
  get constant(): number {
    return this.rem === 0 ? this.pixels : this.pixels + this.rem * this.engine.rootFontSize;
  }

  set constant(constant: Length) {
    const length =
      typeof constant === 'number' && Math.abs(constant) < 1e9
        ? constant
        : checkLengthValue(constant, `The constant of ${this.toString()}`);
    if (typeof length === 'number') this.setLength(length, 0);
    else this.setLength(0, parseFloat(length));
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
    this.note(false);
    this.engine.unlist(this);
  }

  /** `badge.width <= root.width * 0.5 @750 (half)`, with its id last. */
  toString(): string {
    const equation = printEquation(this.description, this.pixels, this.rem, this.currentPriority);
    return this.id === undefined ? equation : `${equation} (${this.id})`;
  }

  /** @internal Both parts must have been checked. */
  setLength(pixels: number, rem: number): void {
    if (pixels === this.pixels && rem === this.rem) return;
    this.pixels = pixels;
    this.rem = rem;
    this.engine.usesRem ||= rem !== 0;
    this.engine.constraintChanged(this);
  }

  /** @internal Takes another equation, keeping its place in the order. */
  redescribe(description: ConstraintDescription): void {
    this.note(false);
    this.description = description;
    this.pixels = description.constant;
    this.rem = description.rem;
    this.currentPriority = description.priority;
    this.enrol();
  }

  /** Without a closure or a joined array, as this runs for every constraint. */
  private note(mentioned: boolean): void {
    const { first, second } = this;
    for (let i = 0; i < first.length + second.length; i++) {
      const { mentions } = (i < first.length ? first[i] : second[i - first.length]).item as Mentioned;
      if (mentioned) mentions.add(this);
      else mentions.delete(this);
    }
  }

  private enrol(): void {
    this.note(true);
    this.engine.usesRem ||= this.rem !== 0;
    this.engine.constraintChanged(this);
  }
}
