import type { System } from '../solver/parts/system.js';
import type { StackBuilder } from '../stack/stack-constraints.js';
import type { Arrangement } from './arrangement.js';
import type { Box } from './box.js';
import type { Constraint } from './constraint.js';
import type { Direction } from './frame.js';
import { subtree } from './tree.js';
import type { View } from './view.js';

/** What a layout's views and constraints share, and where they note what has changed since the last solve. */
export class Changes {
  readonly system: System;
  /** Views and guides that can be looked up. */
  readonly named = new Map<string, Box>();
  /** The constraints that the user added, and those of them that can be looked up. */
  readonly listed = new Set<Constraint>();
  readonly identified = new Map<string, Constraint>();
  direction: Direction = 'ltr';
  rootFontSize = 16;
  /** Whether anything has ever been given in rem. */
  usesRem = false;
  /** Supplied from outside, so that a bundle with no stacks leaves their equations out. */
  stackBuilder: StackBuilder | null = null;
  /** How many solves there have been. */
  version = 0;
  /** Rises whenever a solve changes more than constants. */
  structure = 0;
  protected clock = 0;
  protected solvedUntil = 0;
  readonly views = new Set<View>();
  protected constraints: Constraint[] = [];
  readonly arrangements = new Set<Arrangement>();
  protected rebuilds = false;

  constructor(system: System) {
    this.system = system;
  }

  /** Whether the next solve has anything to do besides a new size. */
  get changed(): boolean {
    return (
      this.views.size + this.constraints.length + this.arrangements.size > 0 ||
      this.rebuilds ||
      this.system.pending
    );
  }

  tick(): number {
    return ++this.clock;
  }

  /** Whether the box was there at the last solve. */
  isSolved(box: Box): boolean {
    return box.order <= this.solvedUntil;
  }

  contentChanged(view: View): void {
    this.views.add(view);
  }

  anchorsChanged(box: Box): void {
    for (const constraint of box.mentions) this.constraintChanged(constraint);
  }

  constraintChanged(constraint: Constraint): void {
    if (constraint.queued || constraint.implied) return;
    constraint.queued = true;
    this.constraints.push(constraint);
  }

  /** The box has moved in the tree, or the direction has changed at the root. */
  treeChanged(box: Box): void {
    if (!this.rebuilds) this.rebuilds = subtree(box).some((inner) => this.isSolved(inner));
  }

  unlist(constraint: Constraint): void {
    this.listed.delete(constraint);
    if (constraint.id !== undefined && this.identified.get(constraint.id) === constraint)
      this.identified.delete(constraint.id);
  }
}
