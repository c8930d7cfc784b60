import type { Constraint, ConstraintDescription } from '@mortise/core';
import type { HostLayout } from '@mortise/core/internal';

/** The constraints of a document that come before one of its views, each with that view's place in the document. */
export const early = new WeakMap<ConstraintDescription, number>();

/** Adds `own`, which stands for the user's `source`, at its place in the order of conflicts. */
export function addInOrder(
  layout: HostLayout,
  own: ConstraintDescription,
  source: ConstraintDescription,
  order: number,
  suborder: number,
): Constraint {
  const rank = early.get(source);
  return rank === undefined ? layout.addAt(own, order, suborder) : layout.addBefore(own, rank, suborder);
}
