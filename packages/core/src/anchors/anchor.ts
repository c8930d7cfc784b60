import { checkNumber, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { ATTRIBUTES, type AnchorKind, type Attribute } from './attribute.js';
import { ConstraintDescription, type ConstraintOptions } from './description.js';
import type { LayoutItem } from './item.js';
import { checkLengthValue, type Length } from './length.js';
import { printExpression } from './print.js';

/** A number that changes over time, such as framer-motion's `MotionValue`. */
export interface LiveValue {
  get(): number;
  on(event: 'change', listener: (value: number) => void): () => void;
}

export interface AnchorTerm {
  readonly item: LayoutItem;
  readonly attribute: Attribute;
  readonly multiplier: number;
}

export interface LiveTerm {
  readonly value: LiveValue;
  readonly multiplier: number;
}

export type Constant = Length | LiveValue;

const NONE: readonly never[] = [];

function isLiveValue(value: unknown): value is LiveValue {
  if (typeof value !== 'object' || value === null) return false;
  return 'get' in value && typeof value.get === 'function' && 'on' in value && typeof value.on === 'function';
}

function scaled<Term extends { readonly multiplier: number }>(
  terms: readonly Term[],
  factor: number,
): readonly Term[] {
  if (factor === 1 || terms.length === 0) return terms;
  return terms.map((term) => ({
    ...term,
    multiplier: checkNumber(term.multiplier * factor, 'A multiplier'),
  }));
}

/** An edge, centre, baseline or size, or a sum of them. Anchors are immutable. */
export class Anchor<Kind extends AnchorKind = AnchorKind> {
  /** Makes anchors of different kinds incompatible types. It has no value. */
  declare readonly brand: Kind extends unknown ? { readonly [Key in Kind]: true } : never;
  readonly kind: AnchorKind;
  readonly terms: readonly AnchorTerm[];
  /** The pixels that are added to the terms. */
  readonly constant: number;
  readonly liveTerms: readonly LiveTerm[];
  /** The rem that are added to the terms. */
  readonly rem: number;

  constructor(
    kind: AnchorKind,
    terms: readonly AnchorTerm[],
    constant: number,
    liveTerms: readonly LiveTerm[] = NONE,
    rem = 0,
  ) {
    this.kind = kind;
    this.terms = terms;
    this.constant = constant;
    this.liveTerms = liveTerms;
    this.rem = rem;
  }

  plus(other: Constant | Anchor<Kind> | Anchor<'size'>): Anchor<Kind> {
    return this.add(other, 1);
  }

  /** The distance between two positions is also a size. */
  minus(other: Constant | Anchor<'size'>): Anchor<Kind>;
  minus(other: Anchor<Kind>): Anchor<Kind> & Anchor<'size'>;
  minus(other: Constant | Anchor): Anchor {
    return this.add(other, -1);
  }

  times(multiplier: number): Anchor<Kind> {
    if (multiplier === 1) return this;
    if (!Number.isFinite(multiplier)) checkNumber(multiplier, `The multiplier of ${this.toString()}`);
    const constant = checkNumber(this.constant * multiplier, 'A constant');
    return new Anchor(
      this.kind,
      scaled(this.terms, multiplier),
      constant,
      scaled(this.liveTerms, multiplier),
      this.rem && this.rem * multiplier,
    );
  }

  equalTo(other: Anchor<Kind> | Constant, options?: ConstraintOptions): ConstraintDescription {
    return new ConstraintDescription(this, '==', this.counterpart(other), options);
  }

  atLeast(other: Anchor<Kind> | Constant, options?: ConstraintOptions): ConstraintDescription {
    return new ConstraintDescription(this, '>=', this.counterpart(other), options);
  }

  atMost(other: Anchor<Kind> | Constant, options?: ConstraintOptions): ConstraintDescription {
    return new ConstraintDescription(this, '<=', this.counterpart(other), options);
  }

  toString(): string {
    return printExpression(this.terms, this.constant, this.rem);
  }

  /** A size, or positions that cancel out, as in `b.left.minus(a.right)`. */
  private get isLength(): boolean {
    let net = 0;
    for (const { attribute, multiplier } of this.terms)
      if (ATTRIBUTES[attribute] !== 'size') net += multiplier;
    return Math.abs(net) < 1e-9;
  }

  private operand(other: unknown): Anchor {
    if (other instanceof Anchor) return other;
    if (typeof other === 'number') {
      return new Anchor(
        'size',
        NONE,
        Math.abs(other) < 1e9 ? other : checkNumber(other, `The constant for ${this.toString()}`),
      );
    }
    // Digits and then something else: a unit, known or not.
    if (typeof other === 'string' && /^[-+.\d].*\D$/.test(other)) {
      const length = checkLengthValue(other, `The constant for ${this.toString()}`);
      return typeof length === 'number'
        ? this.operand(length)
        : new Anchor('size', NONE, 0, NONE, parseFloat(length));
    }
    if (isLiveValue(other)) return new Anchor('size', NONE, 0, [{ value: other, multiplier: 1 }]);
    throw new LayoutError(
      'invalid-argument',
      `${this.toString()} needs a number or an anchor, such as view.width, but got ${show(other)}.`,
    );
  }

  private mismatch(other: Anchor): LayoutError {
    const kind = ({ kind }: Anchor): string => (kind === 'size' ? 'a size' : `a ${kind} position`);
    return new LayoutError(
      'mixed-axes',
      `${this.toString()} is ${kind(this)} and ${other.toString()} is ${kind(other)}, so they cannot be related.`,
    );
  }

  private add(value: unknown, sign: number): Anchor<Kind> {
    if (typeof value === 'number' && Math.abs(this.constant + sign * value) < 1e9) {
      return new Anchor(this.kind, this.terms, this.constant + sign * value, this.liveTerms, this.rem);
    }
    const other = this.operand(value);
    if (other.kind !== this.kind && !other.isLength) throw this.mismatch(other);
    const terms = other.terms.length === 0 ? this.terms : [...this.terms, ...scaled(other.terms, sign)];
    const live =
      other.liveTerms.length === 0 ? this.liveTerms : [...this.liveTerms, ...scaled(other.liveTerms, sign)];
    return new Anchor(
      this.kind,
      terms,
      checkNumber(this.constant + sign * other.constant, 'A constant'),
      live,
      this.rem + sign * other.rem,
    );
  }

  private counterpart(value: unknown): Anchor {
    const other = this.operand(value);
    if (other.kind === this.kind || other.terms.length === 0 || (this.isLength && other.isLength))
      return other;
    throw this.mismatch(other);
  }
}

export type HorizontalAnchor = Anchor<'horizontal'>;
export type VerticalAnchor = Anchor<'vertical'>;
export type SizeAnchor = Anchor<'size'>;

/** An anchor by its attribute's name. Its kind is checked when it is used, not by the compiler. */
export function anchorOf<Kind extends AnchorKind = AnchorKind>(
  item: LayoutItem,
  attribute: Attribute,
): Anchor<Kind> {
  return new Anchor(ATTRIBUTES[attribute], [{ item, attribute, multiplier: 1 }], 0);
}
