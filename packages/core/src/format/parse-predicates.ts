import type { Relation } from '../anchors/description.js';
import { MOST_OPERATIONS } from './limits.js';
import { NAME, type Scanner } from './scanner.js';
import type { NameNode, OperationNode, PredicateNode, ValueNode } from './syntax.js';

const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;

function parseRelation(scanner: Scanner): Relation {
  const { position } = scanner;
  const token = scanner.match(/[<>=!]+/y) ?? '=';
  if (token === '<=' || token === '>=') return token;
  if (token === '==' || token === '=') return '==';
  return scanner.fail(`"${token}" is not a relation. Use ==, <= or >=.`, position);
}

function parseAtom(scanner: Scanner, what: string): ValueNode {
  const { position } = scanner;
  const number = scanner.match(NUMBER);
  return { position, value: number === undefined ? scanner.name(what) : Number(number) };
}

function parseUnit(scanner: Scanner): Pick<ValueNode, 'percent' | 'unit'> {
  const { position } = scanner;
  const written = scanner.match(NAME);
  if (written === undefined) return { percent: scanner.takes('%') };
  const unit = written.toLowerCase();
  if (unit === 'px' || unit === 'rem') return { percent: false, unit };
  return scanner.fail(`The unit "${written}" is unknown. Use px, rem or %.`, position);
}

function parseValue(scanner: Scanner): ValueNode {
  scanner.grow(1);
  const atom = parseAtom(scanner, 'a number, a metric or a view');
  if (typeof atom.value === 'number') return { ...atom, ...parseUnit(scanner) };
  const path: NameNode[] = [];
  while (path.length < 3 && scanner.takes('.'))
    path.push({ position: scanner.position, name: scanner.name('an anchor') });
  return { ...atom, path };
}

function parsePredicate(scanner: Scanner, operators: RegExp): PredicateNode {
  const { position } = scanner;
  const relation = parseRelation(scanner);
  const value = parseValue(scanner);
  const operations: OperationNode[] = [];
  for (let operator; (operator = scanner.match(operators) as OperationNode['operator'] | undefined);) {
    if (operations.push({ operator, ...parseValue(scanner) }) > MOST_OPERATIONS)
      scanner.fail(`A value may have at most ${MOST_OPERATIONS} operators.`, position);
  }
  const priority = scanner.takes('@') ? parseAtom(scanner, 'a priority') : undefined;
  const unit = typeof priority?.value === 'number' && scanner.match(NAME);
  if (unit) scanner.fail(`A priority has no unit, but this one is in "${unit}".`, priority.position);
  if (typeof priority?.value === 'number' && !(priority.value > 0 && priority.value <= 1000)) {
    scanner.fail(`A priority must be above 0 and at most 1000, but is ${priority.value}.`, priority.position);
  }
  return { position, relation, value, operations, priority };
}

/** A list in parentheses, if one is next. */
export function parseList(scanner: Scanner): PredicateNode[] | undefined {
  if (!scanner.takes('(')) return undefined;
  const predicates: PredicateNode[] = [];
  do predicates.push(parsePredicate(scanner, /[-+*/]/y));
  while (scanner.takes(','));
  scanner.close(')', 'list');
  return predicates;
}

/** Without parentheses a dash closes the gap, so it cannot subtract. */
export function parseGap(scanner: Scanner): PredicateNode[] {
  return parseList(scanner) ?? [parsePredicate(scanner, /[+*/]/y)];
}
