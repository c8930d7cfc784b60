import type { Length, StackStyle } from '@mortise/core';
import {
  checkInsets,
  checkStackStyle,
  type CheckedStackStyle,
  type ContentKind,
  type Sides,
} from '@mortise/core/internal';
import type { Text } from '../dom/flex/content.js';
import type { Lens, Ranked } from '../dom/flex/ranked.js';
import { SIDE_OF } from '../dom/tree/priorities.js';
import { NO_OPTIONS, optionsOf, type ViewOptions } from '../dom/tree/view-options.js';
import { listChildren, roleOf, type Child } from './children.js';
import { ownStyleOf, UNSTYLED, type OwnStyle } from './own-style.js';

type Props = Readonly<Record<string, unknown>>;

export interface StackSketch {
  readonly style: CheckedStackStyle;
  readonly insets: Sides<Length> | undefined;
  readonly views: readonly Sketch[];
}

/** A view, as far as its JSX shows it. */
export interface Sketch {
  readonly options: ViewOptions;
  readonly traits: OwnStyle;
  readonly kind: ContentKind;
  readonly text: Text;
  /** Whether a component of the user's renders it, so that it may be any number of elements. */
  readonly isOpaque: boolean;
  readonly stack?: StackSketch;
}

const SPACER: Sketch = {
  options: { spacer: true },
  traits: UNSTYLED,
  kind: 'none',
  text: 'none',
  isOpaque: false,
};
export const UNKNOWN: Sketch = {
  options: NO_OPTIONS,
  traits: UNSTYLED,
  kind: 'text',
  text: 'words',
  isOpaque: true,
};

/** React moves some of these to the head, and no stack arranges any. */
const INERT = /^(?:script|style|template|link|meta|title|noscript|dialog)$/;
const KINDS = /* @__PURE__ */ new Map<string, ContentKind>(
  /* @__PURE__ */ Object.entries({
    image: 'img video canvas svg',
    box: 'input select textarea iframe audio embed object progress meter hr',
    label: 'button label time',
  }).flatMap(([kind, tags]) => tags.split(' ').map((tag) => [tag, kind as ContentKind] as const)),
);

/** Text that may differ once it hydrates must not change the rules. */
function textIn({ children, dangerouslySetInnerHTML, suppressHydrationWarning }: Props): Text {
  if (dangerouslySetInnerHTML || suppressHydrationWarning) return 'words';
  if (children === undefined || children === null || typeof children === 'boolean' || children === '')
    return 'none';
  return typeof children !== 'object' && /^[\w.,:$%]+$/.test(`${children}`) ? 'word' : 'words';
}

/** An element with some tag or component as its `as`. */
export function sketchLeaf(as: unknown, props: Props, options: ViewOptions): Sketch {
  const tag = typeof as === 'string' ? as : undefined;
  let traits = ownStyleOf(props);
  let text = textIn(props);
  let kind = tag === undefined ? (props.src === undefined ? 'text' : 'image') : (KINDS.get(tag) ?? 'text');
  if (kind === 'image') text = 'none';
  else if (tag !== undefined && text === 'none' && kind !== 'box') kind = 'none';
  // A class on an element with an initial in it, or nothing, is most often there to size it.
  const isBadge = text === 'word' && /^[A-Z]{1,2}$/.test(`${props.children}`);
  if (tag && props.className && (isBadge || kind === 'none') && !traits.grows && !options.spacer)
    traits = { ...traits, width: { ...traits.width, own: traits.width.own || 'likely' } };
  return { options, traits, kind, text, isOpaque: false };
}

export function sketchStack(props: Props, views: readonly Sketch[]): Sketch {
  const options = optionsOf(props);
  const style = checkStackStyle(`${props.name ?? 'stack'}`, props as StackStyle);
  const insets = style.marginsRelative ? checkInsets(options.margins ?? 8, 8, 'margins') : undefined;
  const stack = { style, insets, views };
  return { options, traits: ownStyleOf(props), kind: 'text', text: 'words', isOpaque: false, stack };
}

/** The children that are elements of a stack. */
export function arrangedChildren(children: unknown): Child[] {
  return listChildren(children).filter((child) =>
    typeof child === 'string'
      ? child.trim() !== ''
      : typeof child.type !== 'string' || !INERT.test(child.type),
  );
}

export function sketchChild(child: Child): Sketch {
  if (typeof child === 'string') return sketchLeaf('span', { children: child }, NO_OPTIONS);
  const { type, props } = child;
  if (typeof type === 'string') return sketchLeaf(type, props, NO_OPTIONS);
  switch (roleOf(type)) {
    case 'spacer':
      return SPACER;
    case 'stack':
      return sketchStack(props, arrangedChildren(props.children).map(sketchChild));
    case 'view':
      return sketchLeaf(props.as ?? 'div', props, optionsOf(props));
    case 'layout':
      return { ...UNKNOWN, traits: ownStyleOf(props), isOpaque: false };
    default:
      return { ...sketchLeaf(type, props, NO_OPTIONS), text: 'words', isOpaque: true };
  }
}

export function isShown({ options, traits }: Sketch): boolean {
  return !options.hidden && !traits.isOutOfFlow;
}

export function rankable({ style, views }: StackSketch): Ranked<Sketch> {
  return { lens: SKETCHES, style, along: SIDE_OF[style.axis], shown: views.filter(isShown) };
}

export const SKETCHES: Lens<Sketch> = {
  nested: ({ stack, traits, options }, side) =>
    stack && !traits[side].own && options.intrinsicSize?.[side] === undefined ? rankable(stack) : undefined,
  isSizeless({ options: { intrinsicSize, hugging, scroll }, traits, kind }, side) {
    if (intrinsicSize?.[side] !== undefined || traits[side].own || traits.width.own === 'likely')
      return false;
    return Boolean(scroll) || (kind === 'none' && (hugging === undefined || intrinsicSize !== undefined));
  },
  isReplaced: ({ kind }) => kind === 'image',
  textOf: ({ text }) => text,
  wraps: ({ text }) => text === 'words',
};
