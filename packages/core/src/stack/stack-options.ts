import { AXES, type Axis } from '../anchors/attribute.js';
import { checkChoice, checkNumber, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import type { Engine } from '../model/engine.js';
import { checkMember, checkParent, contains, isView } from '../model/tree.js';
import type { View } from '../model/view.js';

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
  readonly spacing?: number;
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

export type StackOptions = StackStyle & { readonly arranged?: readonly View[] };

/** A style with its defaults filled in. */
export type CheckedStackStyle = Required<HorizontalStyle> | Required<EitherAxisStyle>;

export type Stack = CheckedStackStyle & { readonly arranged: readonly View[] };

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
    spacing: checkNumber(style.spacing ?? 0, `The spacing of "${name}"`),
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

/** For a stack that is yet to be made, `stack` is its name and `inside` its parent. */
export function checkStack(engine: Engine, stack: View | string, inside: View, options: StackOptions): Stack {
  const name = typeof stack === 'string' ? stack : stack.name;
  const style = checkStackStyle(name, options);
  const { arranged = [] } = options;
  if (!Array.isArray(arranged)) {
    throw new LayoutError(
      'invalid-stack',
      `The arranged views of "${name}" must be an array, but are ${show(arranged)}.`,
    );
  }
  const seen = new Set<View>();
  for (const view of arranged as readonly unknown[]) {
    if (!isView(view))
      throw new LayoutError('invalid-stack', `"${name}" can only arrange views, but got ${show(view)}.`);
    checkMember(engine, view);
    if (seen.has(view)) throw new LayoutError('invalid-stack', `"${name}" arranges "${view.name}" twice.`);
    seen.add(view);
    if (contains(view, inside)) {
      throw new LayoutError(
        'parent-cycle',
        `"${name}" cannot arrange "${view.name}", which holds it: the parents would form a cycle.`,
      );
    }
    if (view.container !== inside) checkParent(engine, view, inside);
  }
  return Object.freeze({ ...style, arranged: Object.freeze([...seen]) });
}
