import { anchorOf } from '../anchors/anchor.js';
import type { Attribute } from '../anchors/attribute.js';
import { METHODS, type ConstraintDescription } from '../anchors/description.js';
import { checkChoice } from '../errors/checks.js';
import { Depths } from './depths.js';
import { describeChain } from './describe-chain.js';
import { describeDepth } from './describe-depth.js';
import { FormatNames, type FormatScope } from './format-names.js';
import { MOST_CONSTRAINTS } from './limits.js';
import { addPredicates, type Line } from './line.js';
import { Site } from './site.js';
import type { VisualFormat } from './syntax.js';
import { Values, type Metrics } from './values.js';

export const DIRECTIONS = ['leadingToTrailing', 'leftToRight', 'rightToLeft'] as const;

export interface VisualFormatOptions {
  /** Named lengths for sizes and gaps, and numbers for multipliers and priorities. */
  readonly metrics?: Metrics;
  /** Anchors of the other axis, which are made equal across a chain's views. */
  readonly align?: Attribute | readonly Attribute[];
  /** Which way `H:` runs. @default 'leadingToTrailing' */
  readonly direction?: (typeof DIRECTIONS)[number];
}

/** Describes formats that share their groups and their depths. Declare them all, then describe each. */
export class FormatDescriber extends FormatNames {
  readonly depths = new Depths();
  /** How many more constraints it will make. */
  allowance = MOST_CONSTRAINTS;
  private readonly metrics: Metrics;

  /** Each format's own metrics add to `metrics`. */
  constructor(scope: FormatScope, metrics: Metrics = {}) {
    super(scope);
    this.metrics = metrics;
  }

  /** The constraints that a format stands for, in reading order. */
  describe({ text, lines }: VisualFormat, options: VisualFormatOptions): ConstraintDescription[] {
    if (options.direction !== undefined) checkChoice(options.direction, DIRECTIONS, "A format's direction");
    const descriptions: ConstraintDescription[] = [];
    for (const node of lines) {
      const site = new Site(text, node.source);
      const line: Line = {
        site,
        options,
        names: this,
        values: new Values(site, this, [options.metrics ?? {}, this.metrics]),
        spend: () => {
          if (--this.allowance < 0)
            site.fail(
              node.position,
              `The formats make more than ${MOST_CONSTRAINTS} constraints, which is the limit.`,
            );
        },
        add: (first, relation, second, priority) => {
          line.spend();
          descriptions.push(first[METHODS[relation]](second, { origin: node.source, priority }));
        },
      };
      if (node.kind === 'depth') describeDepth(line, node, this.depths);
      else if (node.kind === 'chain') for (const axis of node.axes) describeChain(line, node, axis);
      else {
        const item = this.get(site, node.view);
        for (const anchor of node.anchors) {
          const attribute = line.values.attribute(anchor);
          addPredicates(line, anchor.predicates, [item, attribute], anchorOf(item, attribute));
        }
      }
    }
    return descriptions;
  }
}
