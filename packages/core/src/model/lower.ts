import type { AnchorTerm } from '../anchors/anchor.js';
import { ATTRIBUTES, axisOf, type Attribute, type Axis } from '../anchors/attribute.js';
import { cancels } from '../solver/curves/slope.js';
import type { Variable } from '../solver/rows/row.js';
import type { Span } from '../solver/rows/span.js';
import { locateBaseline } from './baselines.js';
import type { Box } from './box.js';
import { boxOf } from './box-of.js';
import type { Constraint } from './constraint.js';
import { InsetGuide } from './inset-guide.js';
import { contains } from './tree.js';
import { isView } from './view.js';

/** `first - second - constant`, over the solver's variables. */
export interface Lowered {
  variables: Variable[];
  weights: number[];
  constant: number;
  /** Whether it reads a stack's baseline, which moves to another view as the stack changes. */
  delegated: boolean;
}

/** How far from the leading or top edge to the other one an attribute lies. */
export function fractionOf(attribute: Attribute, rtl: boolean): number {
  switch (attribute) {
    case 'left':
      return rtl ? 1 : 0;
    case 'right':
      return rtl ? 0 : 1;
    case 'centerX':
    case 'centerY':
      return 0.5;
    case 'trailing':
    case 'bottom':
    case 'lastBaseline':
      return 1;
    default:
      return 0;
  }
}

/** Keeps the two edges of a span next to each other, start first. */
function addEdge({ variables, weights }: Lowered, variable: Variable, weight: number): void {
  if (weight === 0) return;
  for (let i = 0; i < variables.length; i++) {
    if (variables[i].span !== variable.span) continue;
    if (variables[i] !== variable && variables[i + 1] === variable) i++;
    if (variables[i] !== variable) {
      const at = variable === variable.span.start ? i : i + 1;
      variables.splice(at, 0, variable);
      weights.splice(at, 0, weight);
    } else if (cancels((weights[i] += weight), weight)) {
      variables.splice(i, 1);
      weights.splice(i, 1);
    }
    return;
  }
  variables.push(variable);
  weights.push(weight);
}

function addEdges(into: Lowered, span: Span, start: number, end: number): void {
  addEdge(into, span.start, start);
  addEdge(into, span.end, end);
}

function someTerm({ first, second }: Constraint, test: (term: AnchorTerm) => boolean): boolean {
  return first.some(test) || second.some(test);
}

function addTerm(
  into: Lowered,
  constraint: Constraint,
  { item, attribute }: AnchorTerm,
  weight: number,
): void {
  const box = boxOf(item);
  const axis = axisOf(attribute);
  const isSize = ATTRIBUTES[attribute] === 'size';
  // A collapsed view keeps its own size for its content, but to the rest it is a point.
  if (box.collapsed === axis && !isSize && someTerm(constraint, (term) => !contains(box, boxOf(term.item)))) {
    return addEdge(into, box[axis].start, weight);
  }
  if (item === box && (attribute === 'firstBaseline' || attribute === 'lastBaseline')) {
    const line = locateBaseline(box, attribute);
    into.delegated ||= isView(box) && box.arrangement !== null;
    into.constant += weight * line.offset;
    return addEdges(into, line.box.vertical, weight * (1 - line.along), weight * line.along);
  }
  const end = isSize ? weight : weight * fractionOf(attribute, box.engine.direction === 'rtl');
  const start = isSize ? -weight : weight - end;
  addEdges(into, box[axis], start, end);
  if (item instanceof InsetGuide) {
    const { top, leading, bottom, trailing } = item.insets;
    into.constant += axis === 'horizontal' ? start * leading - end * trailing : start * top - end * bottom;
  }
}

function commonAncestor(first: Box, second: Box): Box {
  let a = first;
  let b = second;
  while (a !== b) {
    if (a.depth < b.depth) b = b.container ?? a;
    else a = a.container ?? b;
  }
  return a;
}

/** Rule 7. A position that is given as a plain number is measured in the parent. */
function originOf({ first, second }: Constraint): Box {
  const ancestor = [...first, ...second].map(({ item }) => boxOf(item)).reduce(commonAncestor);
  return first.length + second.length === 1 && first[0].item === ancestor
    ? (ancestor.container ?? ancestor)
    : ancestor;
}

/**
 * The solver measures from the leading edge. Right to left, a constraint with no `leading` or
 * `trailing` in it speaks of distances from the left, which run the other way.
 */
export function lower(constraint: Constraint, rtl: boolean): Lowered {
  const { first, second } = constraint;
  const lowered: Lowered = { variables: [], weights: [], constant: -constraint.constant, delegated: false };
  const fromLeft =
    rtl && !someTerm(constraint, ({ attribute }) => attribute === 'leading' || attribute === 'trailing');
  let net = 0;
  let axis: Axis = 'horizontal';
  for (let i = 0; i < first.length + second.length; i++) {
    const term = i < first.length ? first[i] : second[i - first.length];
    const kind = ATTRIBUTES[term.attribute];
    const weight =
      (i < first.length ? term.multiplier : -term.multiplier) * (fromLeft && kind === 'horizontal' ? -1 : 1);
    addTerm(lowered, constraint, term, weight);
    if (kind === 'size') continue;
    net = cancels(net + weight, weight) ? 0 : net + weight;
    if (net !== 0 && kind === constraint.description.first.kind) axis = kind;
  }
  if (net !== 0) {
    const span = originOf(constraint)[axis];
    addEdge(lowered, fromLeft && axis === 'horizontal' ? span.end : span.start, -net);
  }
  // Copies, since arrays that grow by pushing take several times the memory.
  lowered.variables = lowered.variables.slice();
  lowered.weights = lowered.weights.slice();
  return lowered;
}
