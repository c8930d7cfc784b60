import { anchorOf, type Anchor, type Constant } from '../anchors/anchor.js';
import { ALONG, ATTRIBUTES, axisOf, type Attribute, type Axis } from '../anchors/attribute.js';
import type { ConstraintDescription } from '../anchors/description.js';
import type { LayoutItem } from '../anchors/item.js';
import { checkPriority, isPriorityName, Priority } from '../anchors/priority.js';
import { checkChoice } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { didYouMean } from '../errors/nearest-name.js';
import type {
  ChainNode,
  ConnectionNode,
  PredicateNode,
  ValueNode,
  ViewNode,
  VisualFormat,
} from './syntax.js';
import { VisualFormatError } from './visual-format-error.js';

const STANDARD_GAP = 8;
const METHODS = { '==': 'equalTo', '<=': 'atMost', '>=': 'atLeast' } as const;
const DIRECTIONS = ['leadingToTrailing', 'leftToRight', 'rightToLeft'] as const;

export interface VisualFormatOptions {
  /** Named numbers for sizes, gaps and priorities. */
  readonly metrics?: Readonly<Record<string, Constant>>;
  /** Anchors of the other axis, which are made equal across a chain's views. */
  readonly align?: Attribute | readonly Attribute[];
  /** Which way `H:` runs. @default 'leadingToTrailing' */
  readonly direction?: (typeof DIRECTIONS)[number];
}

/** What the names in a format string, and its `|`, stand for. */
export interface FormatScope {
  item(name: string): LayoutItem | undefined;
  names(): Iterable<string>;
  parentOf(item: LayoutItem): LayoutItem & { readonly margins: LayoutItem };
}

/** Turns one format's syntax tree into descriptions. */
class Describer {
  readonly descriptions: ConstraintDescription[] = [];
  private readonly text: string;
  private readonly scope: FormatScope;
  private readonly options: VisualFormatOptions;

  constructor(text: string, scope: FormatScope, options: VisualFormatOptions) {
    this.text = text;
    this.scope = scope;
    this.options = options;
  }

  chain(chain: ChainNode): void {
    const { axis, views, between, fromParent, toParent } = chain;
    const items = views.map((view) => this.view(view));
    const edge = (item: LayoutItem, { kind }: ConnectionNode): LayoutItem => {
      const parent = this.scope.parentOf(item);
      return kind === 'standard' ? parent.margins : parent;
    };
    if (fromParent) this.connect(axis, edge(items[0], fromParent), items[0], fromParent, 'first');
    items.forEach((item, i) => {
      if (i > 0) this.connect(axis, items[i - 1], item, between[i - 1], 'between');
      for (const predicate of views[i].predicates) {
        this.relate(anchorOf(item, ALONG[axis].size), predicate, this.value(predicate.value, axis));
      }
    });
    const last = items[items.length - 1];
    if (toParent) this.connect(axis, last, edge(last, toParent), toParent, 'last');
    this.align(chain, items);
  }

  private connect(
    axis: Axis,
    before: LayoutItem,
    after: LayoutItem,
    connection: ConnectionNode,
    place: 'first' | 'between' | 'last',
  ): void {
    const direction = axis === 'horizontal' ? this.options.direction : undefined;
    const physical = direction === 'leftToRight' || direction === 'rightToLeft';
    const { start, end } = physical ? ({ start: 'left', end: 'right' } as const) : ALONG[axis];
    const reversed = direction === 'rightToLeft';
    const from = anchorOf(before, (place === 'first') !== reversed ? start : end);
    const to = anchorOf(after, (place === 'last') !== reversed ? end : start);
    const [far, near] = reversed ? [from, to] : [to, from];
    if (connection.kind !== 'custom') {
      const gap = connection.kind === 'standard' && place === 'between' ? STANDARD_GAP : 0;
      this.descriptions.push(far.equalTo(near.plus(gap), { origin: this.text }));
    }
    for (const predicate of connection.predicates) {
      const gap = this.value(predicate.value, axis);
      this.relate(
        far,
        predicate,
        this.checked(predicate.value.position, () => near.plus(gap)),
      );
    }
  }

  private align({ axis, position }: ChainNode, items: readonly LayoutItem[]): void {
    for (const name of [this.options.align ?? []].flat()) {
      const attribute = this.checked(position, () =>
        checkChoice(name, Object.keys(ATTRIBUTES) as Attribute[], 'An alignment'),
      );
      if (axisOf(attribute) === axis) {
        this.fail(
          position,
          `A ${axis} chain cannot be aligned by ${attribute}, which is on its own axis. Use an anchor of the other axis, such as ${ALONG[ALONG[axis].cross].center}.`,
        );
      }
      for (const item of items.slice(1)) {
        this.descriptions.push(
          anchorOf(item, attribute).equalTo(anchorOf(items[0], attribute), { origin: this.text }),
        );
      }
    }
  }

  private relate(
    first: Anchor,
    { relation, priority, value }: PredicateNode,
    second: Anchor | Constant,
  ): void {
    const options = { origin: this.text, priority: priority && this.priority(priority) };
    this.descriptions.push(this.checked(value.position, () => first[METHODS[relation]](second, options)));
  }

  private view({ name, position }: ViewNode): LayoutItem {
    return this.scope.item(name) ?? this.unknown(name, position, 'a view', this.scope.names());
  }

  private metric(name: string): Constant | undefined {
    const { metrics = {} } = this.options;
    return Object.hasOwn(metrics, name) ? metrics[name] : undefined;
  }

  private value({ value, position }: ValueNode, axis: Axis): Anchor | Constant {
    if (typeof value === 'number') return value;
    const metric = this.metric(value);
    if (metric !== undefined) return metric;
    const item = this.scope.item(value);
    if (item !== undefined) return anchorOf(item, ALONG[axis].size);
    return this.unknown(value, position, 'a metric or a view', [
      ...Object.keys(this.options.metrics ?? {}),
      ...this.scope.names(),
    ]);
  }

  private priority({ value, position }: ValueNode): number {
    if (typeof value === 'number') return value;
    const priority =
      this.metric(value) ??
      (isPriorityName(value)
        ? value
        : this.unknown(
            value,
            position,
            'a metric or a priority',
            Object.keys({ ...Priority, ...this.options.metrics }),
          ));
    return this.checked(position, () => checkPriority(priority, `The priority "${value}"`));
  }

  private unknown(name: string, position: number, what: string, candidates: Iterable<string>): never {
    const format = this.text.length > 80 ? 'the format' : `"${this.text}"`;
    return this.fail(position, `"${name}" in ${format} is not ${what}.${didYouMean(name, candidates)}`);
  }

  /** Gives a position to the errors of the anchors' own checks. */
  private checked<Result>(position: number, make: () => Result): Result {
    try {
      return make();
    } catch (error) {
      if (error instanceof LayoutError) this.fail(position, error.message.replace('[mortise] ', ''));
      throw error;
    }
  }

  private fail(position: number, reason: string): never {
    throw new VisualFormatError(this.text, position, reason);
  }
}

/** The constraints that a format stands for, in reading order. */
export function describeVisualFormat(
  format: VisualFormat,
  scope: FormatScope,
  options: VisualFormatOptions,
): ConstraintDescription[] {
  if (options.direction !== undefined) checkChoice(options.direction, DIRECTIONS, "A format's direction");
  const describer = new Describer(format.text, scope, options);
  for (const chain of format.chains) describer.chain(chain);
  return describer.descriptions;
}
