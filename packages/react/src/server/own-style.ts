import type { Size } from '@mortise/core';
import type { CSSProperties } from 'react';
import type { AxisTraits, Traits } from '../dom/page/traits.js';

/** What an element's props give away of its CSS. */
export interface OwnStyle extends Pick<Traits, 'width' | 'height' | 'grows' | 'rigid'> {
  /** The sides of its border box that are known. */
  readonly size: Partial<Size>;
  readonly isOutOfFlow: boolean;
}

const AUTO: AxisTraits = { own: '', relative: false, auto: true, clips: false, scrolls: false };

export const UNSTYLED: OwnStyle = {
  width: AUTO,
  height: AUTO,
  grows: false,
  rigid: false,
  size: {},
  isOutOfFlow: false,
};

/** Utility classes that say what their rules are. No other class can be seen through. */
const CLASSES = {
  width: /(?:^| )(?:w|size)-(?:[\d.]+|\[[\d.]+(?:px|r?em)\])(?: |$)/,
  height: /(?:^| )(?:h|size)-(?:[\d.]+|\[[\d.]+(?:px|r?em)\])(?: |$)/,
  full: /(?:^| )w-full(?: |$)/,
  grows: /(?:^| )(?:flex-1|flex-auto|(?:flex-)?grow)(?: |$)/,
  rigid: /(?:^| )(?:flex-none|(?:flex-)?shrink-0)(?: |$)/,
  clips: /(?:^| )(?:truncate|overflow-(?:hidden|auto|scroll))(?: |$)/,
  out: /(?:^| )(?:absolute|fixed|sr-only)(?: |$)/,
};

function pixels(value: unknown): number | undefined {
  if (typeof value === 'string' && /^[\d.]+px$/.test(value)) return parseFloat(value);
  return typeof value === 'number' && value >= 0 && value < 1e9 ? value : undefined;
}

function axisOf(size: unknown, overflow: unknown, hasOwn: boolean, clipped: boolean): AxisTraits {
  const scrolls = overflow === 'auto' || overflow === 'scroll';
  const clips = clipped || scrolls || overflow === 'hidden';
  const own = hasOwn || typeof size === 'number' || /^[\d.]+(?:px|r?em|ch)$/.test(`${size}`);
  const relative = !own && typeof size === 'string' && size.endsWith('%');
  return own || relative || clips ? { own: own ? 'own' : '', relative, auto: !own, clips, scrolls } : AUTO;
}

function knownSize(style: CSSProperties): Partial<Size> {
  const [width, height] = [style.width, style.height].map(pixels);
  if (width === undefined && height === undefined) return UNSTYLED.size;
  const hasEdges = Object.keys(style).some((key) => /^(?:padding|border(?!.*(?:Radius|Color)))/.test(key));
  return hasEdges && style.boxSizing !== 'border-box' ? UNSTYLED.size : { width, height };
}

/** Reads inline styles, and the utility classes that bear on layout. */
export function ownStyleOf(props: Readonly<Record<string, unknown>>): OwnStyle {
  if (!props.style && !props.className) return UNSTYLED;
  const style = (typeof props.style === 'object' && props.style !== null ? props.style : {}) as CSSProperties;
  const has = (kind: keyof typeof CLASSES): boolean =>
    typeof props.className === 'string' && CLASSES[kind].test(props.className);
  const { overflow, overflowX = overflow, overflowY = overflow, flex, flexGrow = flex, position } = style;
  const clips = has('clips');
  return {
    width: axisOf(style.width ?? (has('full') && '100%'), overflowX, has('width'), clips),
    height: axisOf(style.height, overflowY, has('height'), clips),
    grows: parseFloat(`${flexGrow}`) > 0 || has('grows'),
    rigid: `${style.flexShrink}` === '0' || /^(?:none|\S+ 0 .*)$/.test(`${flex}`) || has('rigid'),
    size: knownSize(style),
    isOutOfFlow: position === 'absolute' || position === 'fixed' || has('out'),
  };
}
