import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { anchorOf, type Anchor, type Constant, type SizeAnchor } from './anchor.js';
import type { Attribute } from './attribute.js';
import type { ConstraintDescription, ConstraintOptions } from './description.js';
import type { LayoutItem } from './item.js';
import { checkLengthInsets, type Length, type LengthInsetsValue } from './length.js';

type Method = 'equalTo' | 'atLeast' | 'atMost';

/** Several anchors that are related at once. An `id` is given to each with its attribute: `card.top`. */
abstract class Shorthand {
  protected readonly anchors: readonly Anchor[];

  constructor(anchors: readonly Anchor[]) {
    this.anchors = anchors;
  }

  protected relate(
    methods: readonly Method[],
    others: readonly (Anchor | Constant)[],
    options?: ConstraintOptions,
  ): ConstraintDescription[] {
    return this.anchors.map((anchor, i) => {
      const own =
        options?.id === undefined
          ? options
          : { ...options, id: `${options.id}.${anchor.terms[0].attribute}` };
      return anchor[methods[i % methods.length]](others[i], own);
    });
  }

  /** The anchors of another shorthand of this kind, or of an item's. */
  protected anchorsOf(other: unknown, name: 'edges' | 'center' | 'size'): readonly Anchor[] {
    const shorthand: unknown =
      typeof other === 'object' && other !== null && name in other ? Reflect.get(other, name) : other;
    if (shorthand instanceof Shorthand && shorthand.constructor === this.constructor)
      return shorthand.anchors;
    const code = shorthand instanceof Shorthand ? 'mixed-axes' : 'invalid-argument';
    throw new LayoutError(
      code,
      `${this.anchors[0].terms[0].item.name}.${name} needs a view or its ${name}, but got ${show(other)}.`,
    );
  }
}

export function anchorsOf(item: LayoutItem, attributes: readonly Attribute[]): Anchor[] {
  return attributes.map((attribute) => anchorOf(item, attribute));
}

/** `top`, `leading`, `bottom` and `trailing`. */
export class Edges extends Shorthand {
  /** The same edges, moved inward. */
  inset(insets: LengthInsetsValue): Edges {
    const { top, leading, bottom, trailing } = checkLengthInsets(insets, 0, 'inset');
    const offsets = [top, leading, bottom, trailing];
    return new Edges(
      this.anchors.map((anchor, i) => (i < 2 ? anchor.plus(offsets[i]) : anchor.minus(offsets[i]))),
    );
  }

  equalTo(other: Edges | LayoutItem, options?: ConstraintOptions): ConstraintDescription[] {
    return this.relate(['equalTo'], this.anchorsOf(other, 'edges'), options);
  }

  /** Stays inside the other edges. */
  atMost(other: Edges | LayoutItem, options?: ConstraintOptions): ConstraintDescription[] {
    return this.relate(['atLeast', 'atLeast', 'atMost', 'atMost'], this.anchorsOf(other, 'edges'), options);
  }

  /** Covers the other edges. */
  atLeast(other: Edges | LayoutItem, options?: ConstraintOptions): ConstraintDescription[] {
    return this.relate(['atMost', 'atMost', 'atLeast', 'atLeast'], this.anchorsOf(other, 'edges'), options);
  }
}

/** `centerX` and `centerY`. */
export class Center extends Shorthand {
  plus({ x = 0, y = 0 }: { readonly x?: Constant; readonly y?: Constant }): Center {
    return new Center([this.anchors[0].plus(x), this.anchors[1].plus(y)]);
  }

  equalTo(other: Center | LayoutItem, options?: ConstraintOptions): ConstraintDescription[] {
    return this.relate(['equalTo'], this.anchorsOf(other, 'center'), options);
  }
}

type Side = Constant | SizeAnchor;

/** One length is both sides of a square. */
export type SizeOperand = Dimensions | LayoutItem | Length | { readonly width: Side; readonly height: Side };

/** `width` and `height`. */
export class Dimensions extends Shorthand {
  plus(amount: Length): Dimensions {
    return new Dimensions(this.anchors.map((anchor) => anchor.plus(amount)));
  }

  minus(amount: Length): Dimensions {
    return new Dimensions(this.anchors.map((anchor) => anchor.minus(amount)));
  }

  times(multiplier: number): Dimensions {
    return new Dimensions(this.anchors.map((anchor) => anchor.times(multiplier)));
  }

  equalTo(other: SizeOperand, options?: ConstraintOptions): ConstraintDescription[] {
    return this.relate(['equalTo'], this.sides(other), options);
  }

  atLeast(other: SizeOperand, options?: ConstraintOptions): ConstraintDescription[] {
    return this.relate(['atLeast'], this.sides(other), options);
  }

  atMost(other: SizeOperand, options?: ConstraintOptions): ConstraintDescription[] {
    return this.relate(['atMost'], this.sides(other), options);
  }

  private sides(other: SizeOperand): readonly (Anchor | Constant)[] {
    if (typeof other === 'number' || typeof other === 'string') return [other, other];
    return typeof other === 'object' && other !== null && 'width' in other
      ? [other.width, other.height]
      : this.anchorsOf(other, 'size');
  }
}
