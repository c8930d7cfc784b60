import type { ConstraintDescription, LayoutItem, View } from '@mortise/core';
import { anchorOf, axisOf, type BaselineRole } from '@mortise/core/internal';
import { termsOf } from './model.js';

const LINES = { firstBaseline: 'first', lastBaseline: 'last' } as const;

export function readsBaseline(description: ConstraintDescription): boolean {
  return termsOf(description).some(({ attribute }) => attribute in LINES);
}

/** The line on which a constraint aligns two views, if that is all that it does. */
export function sharedBaseline(description: ConstraintDescription): BaselineRole['line'] | undefined {
  const [a, b, ...more] = termsOf(description);
  const { relation, constant, rem, second } = description;
  if (b === undefined || more.length > 0 || second.terms.length !== 1 || relation !== '==' || constant || rem)
    return undefined;
  const isPlain = a.attribute === b.attribute && a.multiplier === 1 && b.multiplier === 1;
  return isPlain && a.attribute in LINES ? LINES[a.attribute as keyof typeof LINES] : undefined;
}

/** Baselines cannot be known, so the solver lines up tops or bottoms, and CSS then shifts the views. */
export function byEdges(
  description: ConstraintDescription,
  line: BaselineRole['line'],
): ConstraintDescription {
  const [a, b] = termsOf(description).map(({ item }) => anchorOf(item, line === 'first' ? 'top' : 'bottom'));
  return a.equalTo(b, { priority: description.priority });
}

/** The views that share a baseline. One follows if no other constraint says how high it lies. */
export function baselineRoles(
  descriptions: readonly ConstraintDescription[],
  views: readonly View[],
): Map<View, BaselineRole> {
  const roles = new Map<View, BaselineRole>();
  const isPlaced = (view: LayoutItem, line: BaselineRole['line']): boolean =>
    descriptions.some((description) =>
      termsOf(description).some(
        ({ item, attribute }) =>
          item === view &&
          axisOf(attribute) === 'vertical' &&
          (attribute === (line === 'first' ? 'top' : 'bottom') ||
            (attribute === 'centerY' && description.relation === '==')),
      ),
    );
  for (const description of descriptions) {
    const line = sharedBaseline(description);
    const pair = views.filter((view) => termsOf(description).some(({ item }) => item === view));
    if (line === undefined) continue;
    const isLed = pair.some((view) => isPlaced(view, line) || roles.get(view)?.follows);
    for (const view of pair) roles.set(view, { line, follows: isLed && !isPlaced(view, line) });
  }
  for (const { stack } of views)
    if (stack && stack.alignment in LINES)
      for (const view of stack.arranged)
        roles.set(view, { line: LINES[stack.alignment as keyof typeof LINES], follows: false });
  return roles;
}
