import type { Anchor } from '../anchors/anchor.js';
import type { Attribute } from '../anchors/attribute.js';
import type { Relation } from '../anchors/description.js';
import type { LayoutItem } from '../anchors/item.js';
import type { VisualFormatOptions } from './describe.js';
import type { FormatNames } from './format-names.js';
import type { Site } from './site.js';
import type { PredicateNode } from './syntax.js';
import type { Values } from './values.js';

/** What a line is described with, and where its constraints go. */
export interface Line {
  readonly site: Site;
  readonly names: FormatNames;
  readonly values: Values;
  readonly options: VisualFormatOptions;
  /** Counts one constraint, or one step in depth, against the limit. */
  spend(): void;
  add(first: Anchor, relation: Relation, second: Anchor, priority?: number): void;
}

/** Relates `first` to each predicate's value, which is a distance from `from` if that is given. */
export function addPredicates(
  { site, values, add }: Line,
  predicates: readonly PredicateNode[],
  [subject, attribute]: [LayoutItem, Attribute],
  first: Anchor,
  from?: Anchor,
): void {
  for (const predicate of predicates) {
    const { relation, priority, position } = predicate;
    const value = values.of(predicate, subject, attribute);
    const level = priority && values.priority(priority);
    site.checked(position, () => {
      // A gap is a length, so a position must not pass for one just because it is on the same axis.
      if (from) subject.width.equalTo(value as Anchor<'size'>);
      add(first, relation, from?.plus(value) ?? value, level);
    });
  }
}
