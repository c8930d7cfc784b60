import type { AnchorTerm, Constraint, Length } from '@mortise/core';
import { axisOf, METHODS } from '@mortise/core/internal';
import { literal, properties } from './literal.js';
import type { Variables } from './variables.js';

function kindOf({ attribute }: AnchorTerm): string {
  return attribute === 'width' || attribute === 'height' ? 'size' : axisOf(attribute);
}

function negated(terms: readonly AnchorTerm[]): AnchorTerm[] {
  return terms.map((term) => ({ ...term, multiplier: -term.multiplier }));
}

/** Terms that are all of one kind, or sizes after the first. */
function chain(terms: readonly AnchorTerm[], variables: Variables): string {
  const anchor = ({ item, attribute }: AnchorTerm, factor: number): string =>
    `${variables.of(item)}.${attribute}${factor === 1 ? '' : `.times(${factor})`}`;
  return terms
    .map((term, i) =>
      i === 0
        ? anchor(term, term.multiplier)
        : `.${term.multiplier < 0 ? 'minus' : 'plus'}(${anchor(term, Math.abs(term.multiplier))})`,
    )
    .join('');
}

/** Positions on another axis cancel out. Written as one subtraction, they have the type of a size. */
function sum(terms: readonly AnchorTerm[], variables: Variables): string {
  const isOwn = (term: AnchorTerm): boolean => [kindOf(terms[0]), 'size'].includes(kindOf(term));
  const distances = ['horizontal', 'vertical'].map((axis) => {
    const [head, ...rest] = terms.filter((term) => !isOwn(term) && kindOf(term) === axis);
    return rest.length === 0
      ? ''
      : `.plus(${chain([head], variables)}.minus(${chain(negated(rest), variables)}))`;
  });
  return chain(terms.filter(isOwn), variables) + distances.join('');
}

/** Adds the lengths to an anchor or, with a `sign` of -1, takes them from it. */
function offsets(lengths: readonly Length[], sign: 1 | -1): string {
  return lengths
    .map((length) => {
      const amount = sign * parseFloat(String(length));
      return amount === 0
        ? ''
        : `.${amount < 0 ? 'minus' : 'plus'}(${literal(length).replace(/^('?)-/, '$1')})`;
    })
    .join('');
}

/** `title.width.atMost(root.width.times(0.5), { priority: 750 })`. Its constant is the sum of `lengths`. */
export function equationSource(
  constraint: Constraint,
  lengths: readonly Length[],
  variables: Variables,
): string {
  const { relation, priority, id } = constraint;
  // Sides of different kinds are both lengths, which the compiler sees only if they are on one side.
  const isMixed =
    constraint.second.length > 0 && kindOf(constraint.first[0]) !== kindOf(constraint.second[0]);
  const first = isMixed ? [...constraint.first, ...negated(constraint.second)] : constraint.first;
  const second = isMixed ? [] : constraint.second;
  // With no anchor on the right to add them to, all but one of the lengths move to the left.
  const own = sum(first, variables) + (second.length === 0 ? offsets(lengths.slice(1), -1) : '');
  const other = second.length === 0 ? literal(lengths[0] ?? 0) : sum(second, variables) + offsets(lengths, 1);
  const options = properties({ id, priority: priority === 1000 ? undefined : priority });
  return `${own}.${METHODS[relation]}(${other}${options.length > 0 ? `, { ${options.join(', ')} }` : ''})`;
}
