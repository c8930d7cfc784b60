import type { Axis, Conflict, LayoutItem, Length, InsetsValue, Size, ViewSettings } from '@mortise/core';
import type { CheckedStackStyle, Sides, StackBuilder } from '@mortise/core/internal';

export interface ViewOptions extends ViewSettings {
  /** A declared size. A side that is left out is measured from the element. */
  readonly intrinsicSize?: ViewSettings['intrinsicSize'];
  /** Cannot be seen, focused or read out, and in a stack takes no room. @default false */
  readonly hidden?: boolean;
  /** Makes it scroll its `contentGuide`, on one axis or both. @default false */
  readonly scroll?: boolean | Axis;
}

export const VIEW_OPTIONS: ReadonlySet<string> = /* @__PURE__ */ new Set<keyof ViewOptions>([
  'intrinsicSize',
  'hugging',
  'compressionResistance',
  'margins',
  'firstBaseline',
  'lastBaseline',
  'hidden',
  'spacingAfter',
  'spacer',
  'scroll',
  'zIndex',
]);

export const NO_OPTIONS: ViewOptions = {};

/** The view options that are set among some props. */
export function optionsOf(props: object): ViewOptions {
  let options: Record<string, unknown> | undefined;
  for (const key in props) {
    const value: unknown = VIEW_OPTIONS.has(key) ? props[key as keyof object] : undefined;
    if (value !== undefined) (options ??= {})[key] = value;
  }
  return options ?? NO_OPTIONS;
}

export type Fit = 'height' | 'both';

export interface LayoutOptions {
  /** Sizes the container to its content. Without it, the container's size comes from your CSS. */
  readonly fit?: Fit;
  /** The insets of `root.margins`. @default 20 */
  readonly margins?: InsetsValue;
  /** Called for each required constraint that has newly broken. */
  readonly onConflict?: (conflict: Conflict) => void;
  /** Called with the same conflict once its constraint holds again, or is gone. */
  readonly onConflictEnd?: (conflict: Conflict) => void;
}

/** Everything that a hook can say about its element. */
export interface HandleOptions {
  readonly view?: ViewOptions;
  /** For the layout that the element holds, if it holds one. */
  readonly layout?: LayoutOptions;
  /** What a document says of its root, and its root, views and guides in its order. */
  readonly document?: { readonly root: ViewSettings | undefined; readonly listed: readonly LayoutItem[] };
  /** The container's size where nothing can be measured, as under jsdom. */
  readonly assumedSize?: Partial<Size>;
  readonly stack?: CheckedStackStyle;
  /** A stack's margins, if it arranges its views inside them. */
  readonly insets?: Sides<Length>;
  /** What the solver needs for a stack. It comes with the stack, so that a page with none does without. */
  readonly equations?: StackBuilder;
  /** Without it, a stack arranges its element's children. */
  readonly arranged?: readonly { readonly element: Element | null }[];
}

/** Compares plain data by value and anything else by identity. Callbacks are ignored. */
export function sameOptions(a: unknown, b: unknown): boolean {
  if (a === b || (typeof a === 'function' && typeof b === 'function')) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, i) => item === b[i]);
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => key in b && sameOptions(Reflect.get(a, key), Reflect.get(b, key)))
  );
}
