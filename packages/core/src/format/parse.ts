import type { Axis } from '../anchors/attribute.js';
import type { Relation } from '../anchors/description.js';
import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { Scanner } from './scanner.js';
import type {
  ChainNode,
  ConnectionNode,
  PredicateNode,
  ValueNode,
  ViewNode,
  VisualFormat,
} from './syntax.js';

const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$]*/uy;
const NUMBER = /[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?/iy;

function parseAxis(scanner: Scanner): Axis {
  const letter = scanner.match(/[HV]/y);
  if (letter !== undefined && !scanner.takes(':')) scanner.expected(`a colon after "${letter}"`);
  return letter === 'V' ? 'vertical' : 'horizontal';
}

function parseRelation(scanner: Scanner): Relation {
  if (scanner.takes('<=')) return '<=';
  if (scanner.takes('>=')) return '>=';
  const { position } = scanner;
  const token = scanner.match(/[<>=!]+/y);
  if (token === undefined || token === '==' || token === '=') return '==';
  return scanner.fail(`"${token}" is not a relation. Use ==, <= or >=.`, position);
}

function parseValue(scanner: Scanner, what: string): ValueNode {
  const { position } = scanner;
  const number = scanner.match(NUMBER);
  return {
    position,
    value: number === undefined ? (scanner.match(NAME) ?? scanner.expected(what)) : Number(number),
  };
}

function parsePredicate(scanner: Scanner): PredicateNode {
  const { position } = scanner;
  const relation = parseRelation(scanner);
  const value = parseValue(scanner, 'a number, a metric or a view');
  if (!scanner.takes('@')) return { position, relation, value };
  const priority = parseValue(scanner, 'a priority');
  if (typeof priority.value === 'number' && !(priority.value > 0 && priority.value <= 1000)) {
    scanner.fail(`A priority must be above 0 and at most 1000, but is ${priority.value}.`, priority.position);
  }
  return { position, relation, value, priority };
}

/** The opening parenthesis has been read. */
function parseList(scanner: Scanner): PredicateNode[] {
  const predicates = [parsePredicate(scanner)];
  while (scanner.takes(',')) predicates.push(parsePredicate(scanner));
  if (!scanner.takes(')')) scanner.expected('")" to close the list');
  return predicates;
}

function parseView(scanner: Scanner): ViewNode {
  if (!scanner.takes('[')) scanner.expected('a view, such as [title]');
  const { position } = scanner;
  const name = scanner.match(NAME) ?? scanner.expected("a view's name");
  const predicates = scanner.takes('(') ? parseList(scanner) : [];
  if (!scanner.takes(']')) scanner.expected('"]" to close the view');
  return { position, name, predicates };
}

function parseConnection(scanner: Scanner): ConnectionNode {
  const { position } = scanner;
  if (!scanner.takes('-')) return { position, kind: 'flush', predicates: [] };
  if (scanner.done || scanner.sees('[') || scanner.sees('|') || scanner.sees(']'))
    return { position, kind: 'standard', predicates: [] };
  const predicates = scanner.takes('(') ? parseList(scanner) : [parsePredicate(scanner)];
  if (!scanner.takes('-')) scanner.expected('"-" to close the gap');
  return { position, kind: 'custom', predicates };
}

function parseChain(scanner: Scanner): ChainNode {
  const { position } = scanner;
  const axis = parseAxis(scanner);
  const fromParent = scanner.takes('|') ? parseConnection(scanner) : undefined;
  const views = [parseView(scanner)];
  const between: ConnectionNode[] = [];
  while (!scanner.done) {
    const connection = parseConnection(scanner);
    if (scanner.takes('|')) return { position, axis, views, between, fromParent, toParent: connection };
    if (!scanner.sees('[')) scanner.expected('a view or "|"');
    between.push(connection);
    views.push(parseView(scanner));
  }
  return { position, axis, views, between, fromParent };
}

/** Reads a Visual Format Language string into a syntax tree, or throws a `VisualFormatError`. */
export function parseVisualFormat(text: string): VisualFormat {
  if (typeof text !== 'string')
    throw new LayoutError('invalid-argument', `A format must be a string, but is ${show(text)}.`);
  const scanner = new Scanner(text);
  const chain = parseChain(scanner);
  if (!scanner.done) scanner.expected('nothing after the closing "|"');
  return { text, chains: [chain] };
}
