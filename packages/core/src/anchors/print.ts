import type { AnchorTerm } from './anchor.js';
import type { ConstraintDescription } from './description.js';

export function printNumber(value: number): string {
  return String(Number(value.toFixed(4)) || Number(value.toPrecision(4)));
}

export function printExpression(terms: readonly AnchorTerm[], constant: number, rem = 0): string {
  const addends = terms.map(({ item, attribute, multiplier }) => {
    const factor = Math.abs(multiplier) === 1 ? '' : ` * ${printNumber(Math.abs(multiplier))}`;
    return { negative: multiplier < 0, text: `${item.name}.${attribute}${factor}` };
  });
  if (rem !== 0) addends.push({ negative: rem < 0, text: `${printNumber(Math.abs(rem))}rem` });
  if (constant !== 0 || addends.length === 0)
    addends.push({ negative: constant < 0, text: printNumber(Math.abs(constant)) });
  return addends
    .map(({ negative, text }, i) =>
      i === 0 ? `${negative ? '-' : ''}${text}` : ` ${negative ? '-' : '+'} ${text}`,
    )
    .join('');
}

/** `badge.width <= root.width * 0.5 + 8 @750` */
export function printEquation(
  { first, relation, second }: ConstraintDescription,
  constant: number,
  rem: number,
  priority: number,
): string {
  const equation = `${printExpression(first.terms, 0)} ${relation} ${printExpression(second.terms, constant, rem)}`;
  return priority === 1000 ? equation : `${equation} @${printNumber(priority)}`;
}
