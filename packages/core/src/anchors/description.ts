import { checkNumber, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import type { Anchor } from './anchor.js';
import { checkLengthValue } from './length.js';
import { printEquation } from './print.js';
import { checkPriority, Priority, type PriorityValue } from './priority.js';

export type Relation = '==' | '<=' | '>=';

/** The method of an anchor that states each relation. */
export const METHODS = { '==': 'equalTo', '<=': 'atMost', '>=': 'atLeast' } as const;

export interface ConstraintOptions {
  /** In (0, 1000]. @default 1000 */
  readonly priority?: PriorityValue;
  /** A name to find the constraint by, which reports show too. */
  readonly id?: string;
  /** Where the constraint came from, for reports. A format string names itself. */
  readonly origin?: string;
}

/** A relation between anchors. It is immutable, and does nothing until a layout is given it. */
export class ConstraintDescription {
  readonly first: Anchor;
  readonly relation: Relation;
  readonly second: Anchor;
  readonly priority: number;
  readonly id: string | undefined;
  readonly origin: string | undefined;

  constructor(first: Anchor, relation: Relation, second: Anchor, options?: ConstraintOptions) {
    if (options !== undefined && (typeof options !== 'object' || options === null)) {
      throw new LayoutError(
        'invalid-argument',
        `A constraint's options must be an object, such as { priority: 750 }, but are ${show(options)}.`,
      );
    }
    this.first = first;
    this.relation = relation;
    this.second = second;
    if (this.rem !== 0) checkLengthValue(`${this.rem}rem`, 'A constant');
    this.priority =
      options?.priority === undefined ? Priority.required : checkPriority(options.priority, 'A priority');
    this.id = options?.id;
    this.origin = options?.origin;
    if (this.id !== undefined && typeof this.id !== 'string') {
      throw new LayoutError(
        'invalid-argument',
        `A constraint's id must be a string, but is ${show(this.id)}.`,
      );
    }
  }

  /** The pixels in the constant of `first relation second + constant`, with live values as they are now. */
  get constant(): number {
    const { first, second } = this;
    let constant = second.constant - first.constant;
    if (first.liveTerms.length + second.liveTerms.length === 0) return constant;
    for (const { value, multiplier } of second.liveTerms) constant += multiplier * value.get();
    for (const { value, multiplier } of first.liveTerms) constant -= multiplier * value.get();
    return checkNumber(constant, `The live constant for ${first.toString()}`);
  }

  /** The rem in that constant. */
  get rem(): number {
    return this.second.rem - this.first.rem;
  }

  toString(): string {
    return printEquation(this, this.constant, this.rem, this.priority);
  }
}
