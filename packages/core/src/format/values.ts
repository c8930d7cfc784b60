import { Anchor, anchorOf, type Constant } from '../anchors/anchor.js';
import { ALONG, ATTRIBUTES, axisOf, isAttribute, type Attribute } from '../anchors/attribute.js';
import type { LayoutItem } from '../anchors/item.js';
import { checkLengthValue } from '../anchors/length.js';
import { checkPriority, isPriorityName, Priority } from '../anchors/priority.js';
import { checkNumber } from '../errors/checks.js';
import type { FormatNames } from './format-names.js';
import type { Site } from './site.js';
import type { NameNode, PredicateNode, ValueNode } from './syntax.js';

export type Metrics = Readonly<Record<string, Constant>>;

/** The guides that come with a view, in the core or in the DOM. */
const GUIDES = ['margins', 'safeArea', 'keyboard', 'contentGuide', 'frameGuide'];

function constant(value: Constant): Anchor {
  return new Anchor('size', [], 0).plus(value);
}

function isNumber({ terms, liveTerms, rem }: Anchor): boolean {
  return terms.length + liveTerms.length === 0 && rem === 0;
}

/** Works out what the values of one line stand for. */
export class Values {
  private readonly site: Site;
  private readonly names: FormatNames;
  /** The first that has a name gives its value. */
  private readonly metrics: readonly Metrics[];

  constructor(site: Site, names: FormatNames, metrics: readonly Metrics[]) {
    this.site = site;
    this.names = names;
    this.metrics = metrics;
  }

  /** A view with no anchor stands for its `attribute`. A percentage is of the parent of `subject`. */
  of({ value, operations }: PredicateNode, subject: LayoutItem, attribute: Attribute): Anchor {
    const { site } = this;
    const read = (node: ValueNode): Anchor =>
      site.checked(node.position, () => this.value(node, subject, attribute));
    const addends = [read(value)];
    for (const operation of operations) {
      const { operator, position } = operation;
      const right = read(operation);
      site.checked(position, () => {
        if (operator === '+' || operator === '-') return addends.push(right.times(operator === '+' ? 1 : -1));
        const left = addends.pop() as Anchor;
        if (operator === '*' && isNumber(left)) return addends.push(right.times(left.constant));
        if (right.rem !== 0 || (left.rem !== 0 && !isNumber(right)))
          site.fail(position, 'A length in rem cannot be a multiplier or a divisor. Use a plain number.');
        if (!isNumber(right)) site.fail(position, `Only a fixed number can follow "${operator}" here.`);
        if (operator === '/' && right.constant === 0) site.fail(position, 'This divides by zero.');
        return addends.push(left.times(operator === '*' ? right.constant : 1 / right.constant));
      });
    }
    return site.checked(value.position, () => {
      const total = addends.reduce((sum, next) =>
        sum.kind === 'size' && next.kind !== 'size' ? next.plus(sum) : sum.plus(next),
      );
      if (!value.percent || total.kind !== 'size' || ATTRIBUTES[attribute] === 'size') return total;
      const edge = /^(?:left|right|centerX)/.test(attribute) ? 'left' : ALONG[axisOf(attribute)].start;
      return anchorOf(this.names.scope.parentOf(subject), edge).plus(total);
    });
  }

  priority({ value, position }: ValueNode): number {
    if (typeof value === 'number') return value;
    const priority = this.metric(value) ?? value;
    if (priority === value && !isPriorityName(value)) {
      const candidates = [Priority, ...this.metrics].flatMap(Object.keys);
      this.site.unknown({ name: value, position }, 'a metric or a priority', candidates);
    }
    return this.site.checked(position, () => checkPriority(priority, `The priority "${value}"`));
  }

  attribute(node: NameNode): Attribute {
    return isAttribute(node.name) ? node.name : this.site.unknown(node, 'an anchor', Object.keys(ATTRIBUTES));
  }

  private metric(name: string): Constant | undefined {
    return this.metrics.find((each) => Object.hasOwn(each, name))?.[name];
  }

  private value(
    { value, percent, unit, path = [], position }: ValueNode,
    subject: LayoutItem,
    own: Attribute,
  ): Anchor {
    const { names, site } = this;
    if (typeof value === 'number') {
      checkNumber(value, 'A value');
      if (unit === 'rem') return constant(checkLengthValue(`${value}rem`, 'A value'));
      if (!percent) return constant(value);
      return anchorOf(names.scope.parentOf(subject), ALONG[axisOf(own)].size).times(value / 100);
    }
    const metric = path.length === 0 ? this.metric(value) : undefined;
    if (metric !== undefined)
      return constant(
        typeof metric === 'object' ? metric : checkLengthValue(metric, `The metric "${value}"`),
      );
    const item =
      names.find(value) ??
      site.unknown({ name: value, position }, 'a metric or a view', [
        ...this.metrics.flatMap(Object.keys),
        ...names.all(),
      ]);
    const guide =
      GUIDES.includes(path[0]?.name) && (Reflect.get(item, path[0].name) as LayoutItem | undefined);
    const [anchor, extra] = guide ? path.slice(1) : path;
    const attribute = anchor ? this.attribute(anchor) : own;
    if (extra) site.fail(extra.position, `Nothing can follow the anchor "${attribute}".`);
    return anchorOf(guide || item, attribute);
  }
}
