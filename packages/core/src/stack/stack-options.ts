import { AXES, type Axis } from '../anchors/attribute.js';
import { checkLengthValue, type Length } from '../anchors/length.js';
import { checkChoice, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';

export const DISTRIBUTIONS = [
  'fill',
  'fillEqually',
  'fillProportionally',
  'equalSpacing',
  'equalCentering',
] as const;
export const ALIGNMENTS = [
  'fill',
  'leading',
  'top',
  'center',
  'trailing',
  'bottom',
  'firstBaseline',
  'lastBaseline',
] as const;

export type StackDistribution = (typeof DISTRIBUTIONS)[number];
export type StackAlignment = (typeof ALIGNMENTS)[number];

interface SharedStyle {
  /** How the room along the axis is shared. @default 'fill' */
  readonly distribution?: StackDistribution;
  /** The gap between neighbours. It may be negative. @default 0 */
  readonly spacing?: Length;
  /** Arranges the views inside the stack's margins. @default false */
  readonly marginsRelative?: boolean;
  /** Vertical stacks only: gaps run from a last baseline to the next first one. @default false */
  readonly baselineRelative?: boolean;
}

interface HorizontalStyle extends SharedStyle {
  /** @default 'horizontal' */
  readonly axis?: 'horizontal';
  /** Where views sit across the axis. `top` is `leading`, and `bottom` is `trailing`. @default 'fill' */
  readonly alignment?: StackAlignment;
}

interface EitherAxisStyle extends SharedStyle {
  readonly axis?: Axis;
  readonly alignment?: Exclude<StackAlignment, 'firstBaseline' | 'lastBaseline'>;
}

/** How a stack arranges its views. Only a horizontal one can align baselines. */
export type StackStyle = HorizontalStyle | EitherAxisStyle;

/** A style with its defaults filled in. */
export type CheckedStackStyle = Required<HorizontalStyle> | Required<EitherAxisStyle>;

export function checkStackStyle(name: string, style: StackStyle): CheckedStackStyle {
  if (typeof style !== 'object' || style === null) {
    throw new LayoutError(
      'invalid-stack',
      `The stack options of "${name}" must be an object, but are ${show(style)}.`,
    );
  }
  const axis = checkChoice(style.axis ?? 'horizontal', AXES, `The axis of "${name}"`);
  const alignment = checkChoice(style.alignment ?? 'fill', ALIGNMENTS, `The alignment of "${name}"`);
  const shared = {
    distribution: checkChoice(style.distribution ?? 'fill', DISTRIBUTIONS, `The distribution of "${name}"`),
    spacing: checkLengthValue(style.spacing ?? 0, `The spacing of "${name}"`),
    marginsRelative: Boolean(style.marginsRelative),
    baselineRelative: Boolean(style.baselineRelative),
  };
  if (axis === 'horizontal') return { axis, alignment, ...shared };
  if (alignment !== 'firstBaseline' && alignment !== 'lastBaseline') return { axis, alignment, ...shared };
  throw new LayoutError(
    'invalid-stack',
    `"${name}" is a vertical stack, so it cannot have the alignment ${alignment}: baselines line up only side by side. Use leading, center, trailing or fill.`,
  );
}
