import type { Constraint } from '@mortise/core';
import type { DomLayout } from '../dom/index.js';

const PROPERTIES = ['active', 'constant', 'priority'] as const;

export type Values = Pick<Constraint, (typeof PROPERTIES)[number]>;

interface Edit {
  readonly layout: DomLayout;
  /** What the app had set, and what the inspector set in its place. */
  readonly before: Partial<Values>;
  readonly after: Partial<Values>;
  /** The pixels and the rem of the app's constant. */
  length?: readonly [number, number];
}

/** The changes made to live constraints, kept so that they can be undone. */
export class Edits {
  private readonly edits = new Map<Constraint, Edit>();

  /** Throws a `LayoutError`, and changes nothing, if the value is bad. */
  set<Key extends keyof Values>(
    layout: DomLayout,
    constraint: Constraint,
    key: Key,
    value: Values[Key],
  ): void {
    this.prune();
    const edit: Edit = this.edits.get(constraint) ?? { layout, before: {}, after: {} };
    const values: Values = constraint;
    const before = edit.before[key] ?? values[key];
    if (key === 'constant' && !(key in edit.before)) edit.length = layout.core.lengthOf(constraint);
    values[key] = value;
    edit.before[key] = before;
    edit.after[key] = value;
    this.edits.set(constraint, edit);
    layout.invalidate('constraints');
  }

  list(): { layout: DomLayout; constraint: Constraint }[] {
    this.prune();
    return Array.from(this.edits, ([constraint, { layout }]) => ({ layout, constraint }));
  }

  undo(): void {
    this.prune();
    for (const [constraint, { layout, before, length }] of this.edits) {
      Object.assign(constraint, before);
      if (length && 'constant' in before) layout.core.setLength(constraint, ...length);
      layout.invalidate('constraints');
    }
    this.edits.clear();
  }

  /** Forgets what has gone from the page, been put back by hand, or been set anew by the app. */
  private prune(): void {
    for (const [constraint, { layout, before, after }] of this.edits) {
      for (const key of PROPERTIES) {
        if (after[key] !== constraint[key] || after[key] === before[key]) Reflect.deleteProperty(before, key);
      }
      if (layout.disposed || layout.core.isRemoved(constraint) || Object.keys(before).length === 0)
        this.edits.delete(constraint);
    }
  }
}
