import type { Size } from '@mortise/core';
import type { OwnedStyle, StyledElement } from '../owned-style.js';
import { BARE_BOX, readBoxModel, readLength, readSide, type BoxModel } from './box-model.js';

/** An absolute element shrinks to the room on its right, so this much is made for it. */
const ROOM = 100_000;

const REPLACED = new Set(['img', 'video', 'canvas', 'svg']);
const LIMITS = [
  ['min-width', 'width', 'atLeast'],
  ['max-width', 'width', 'atMost'],
  ['min-height', 'height', 'atLeast'],
  ['max-height', 'height', 'atMost'],
] as const;
const MARGINS = ['margin-top', 'margin-right', 'margin-bottom', 'margin-left'];

/** A CSS minimum or maximum of a frame: `length`, plus `share` of the parent's size. */
export interface Limit {
  readonly property: string;
  readonly side: keyof Size;
  readonly relation: 'atLeast' | 'atMost';
  readonly length: number;
  readonly share: number;
}

/** An element as it is when nothing constrains it. */
export interface Natural extends Size {
  readonly box: BoxModel;
  /** False under `display: none`. */
  readonly displayed: boolean;
  readonly scrolls: boolean;
  /** Whether more width than it needs leaves its height alone. */
  readonly plainText: boolean;
  /** The content's height over its width, for an image or the like. */
  readonly ratio: number | undefined;
  readonly limits: readonly Limit[];
  /** Properties to override, as they would make the element differ from its frame. */
  readonly overrides: readonly (readonly [property: string, value: string])[];
  /** Whether percentages made this reading depend on the parent, so that it must be repeated. */
  readonly relative: boolean;
  /** Whether a CSS transition would animate our writes. */
  readonly transitions: boolean;
}

export const UNMEASURED: Natural = {
  width: 0,
  height: 0,
  box: BARE_BOX,
  displayed: true,
  scrolls: false,
  plainText: true,
  ratio: undefined,
  limits: [],
  overrides: [],
  relative: false,
  transitions: false,
};

/** Lets the element take its natural size. */
export function loosen(style: OwnedStyle, last: Natural): void {
  for (const [property] of last.overrides) style.release(property);
  style.set('position', 'absolute');
  style.set('left', `${-ROOM}px`);
  style.release('width');
  style.release('height');
}

/** Only the typed object model tells `width: 100%` from the length that it comes to. */
function isPercentage(
  element: StyledElement,
  typed: StylePropertyMapReadOnly | undefined,
  side: keyof Size,
): boolean {
  return String(typed?.get(side) ?? element.style[side]).includes('%');
}

/** The size alone, for a second reading. */
export function readNaturalSize(
  element: StyledElement,
  style: CSSStyleDeclaration,
  box: BoxModel,
  scrolls: boolean,
): Pick<Natural, 'width' | 'height' | 'ratio'> {
  const width = readSide(element, style, box, 'width', scrolls);
  const height = readSide(element, style, box, 'height', scrolls);
  const inner = { width: width - box.edges.width, height: height - box.edges.height };
  const ratio =
    REPLACED.has(element.localName) && inner.width > 0 && inner.height > 0
      ? inner.height / inner.width
      : undefined;
  // Content that fills whatever room it is given has no size of its own.
  const fills = width > ROOM / 2 && element.textContent?.trim() === '';
  return fills ? { width: 0, height: 0, ratio } : { width, height, ratio };
}

export function readNatural(element: StyledElement, style: CSSStyleDeclaration): Natural {
  if (style.display === 'none') return { ...UNMEASURED, displayed: false };
  const box = readBoxModel(style);
  const scrolls = /auto|scroll/.test(style.overflow);
  const limits: Limit[] = [];
  const overrides: [string, string][] = [];
  for (const [property, side, relation] of LIMITS) {
    const text = style.getPropertyValue(property);
    if (text === 'none' || text === '0px' || text === 'auto') continue;
    const share = /^[\d.]+%$/.test(text) ? parseFloat(text) / 100 : 0;
    const length = share > 0 ? 0 : readLength(text);
    if (length !== undefined)
      limits.push({ property, side, relation, length: length + box.beyondCss[side], share });
    if (share > 0) overrides.push([property, relation === 'atMost' ? 'none' : '0px']);
  }
  const typed = element.computedStyleMap?.();
  for (const side of ['width', 'height'] as const)
    if (isPercentage(element, typed, side)) overrides.push([side, 'auto']);
  const relative = overrides.length > 0;
  if (style.margin !== '0px') for (const margin of MARGINS) overrides.push([margin, '0px']);
  return {
    ...readNaturalSize(element, style, box, scrolls),
    box,
    displayed: true,
    scrolls,
    plainText: element.firstElementChild === null && !element.shadowRoot && style.aspectRatio === 'auto',
    limits,
    overrides,
    relative,
    transitions:
      style.transitionDuration !== '0s' && /all|left|top|width|height|inset/.test(style.transitionProperty),
  };
}
