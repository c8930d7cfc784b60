import type { Frame, Size } from '@mortise/core';
import type { CSSProperties } from 'react';
import type { CellKind } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import type { Place } from '../data/scene.js';
import type { Scroller } from '../scroll/scroller.js';
import type { ShelfElements } from './element-props.js';
import { poseAt, type Pose } from './pose.js';

export type Styles = Record<string, string>;

/** Turns the styles of a cell's outer element into those for a place outside the content, if it is in one. */
export type Carrier = (cell: MountedCell, outer: Styles, at: Frame) => void;

/** A scroller within the content, which holds some cells. */
export interface CellShelf {
  readonly elements: ShelfElements;
  readonly element: HTMLElement | null;
  readonly offset: number;
  readonly carry: Carrier;
}

/** The one child of a box stretches to fill it. */
const BOX: CSSProperties = {
  display: 'grid',
  gridTemplate: 'minmax(0, 1fr) / minmax(0, 1fr)',
  boxSizing: 'border-box',
};
const ITEM_CONTENT: CSSProperties = { display: 'contents' };
const FITTED = { width: 'max-content', height: 'auto' };

/**
 * Chromium paints every mounted cell again in each frame of a scroll, unless the cell has a transform or a
 * clip. A transform would trap what is fixed inside it. This clip is too wide to cut anything off.
 */
const OWN_CLIP = 'rect(-1e6px, 1e6px, 1e6px, -1e6px)';

export function cellId(kind: CellKind, key: Key): string {
  return `${kind}${typeof key === 'number' ? '#' : ':'}${key}`;
}

function write(element: HTMLElement | null, styles: Styles, written: Styles): void {
  if (element === null) return;
  for (const name in styles) {
    if (styles[name] === (written[name] ?? '')) continue;
    (element.style as unknown as Styles)[name] = written[name] = styles[name];
  }
}

/**
 * A cell's two elements, and the only writer of their geometry. An item is its outer element. A
 * header or footer is the inner one, which CSS pins within the outer, in step with the scrolling.
 */
export class MountedCell {
  readonly id: string;
  readonly kind: CellKind;
  readonly key: Key;
  element: HTMLElement | null = null;
  inner: HTMLElement | null = null;
  /** Its number in the scene, where it rests, and the item or section that it shows. */
  index = -1;
  place: Place;
  value: unknown;
  /** Sorts cells into the order of the data. */
  order = 0;
  /** Less the scroller's drift: how it was last painted, how it began this change, and how it will leave. */
  pose: Pose | null = null;
  from: Pose | null = null;
  exit: Pose | null = null;
  shelf: CellShelf | undefined;
  isRaised = false;
  needsMeasuring = true;
  /** Whether its content was a box of no length when it was last measured. */
  isEmpty = false;
  /** What last took the focus among all that it renders, in a portal too. */
  focused: Element | null = null;
  /** Whether an animation has given it a size that is not its own. */
  isStretched = false;
  /** Set while it is painted at rest in its `place`, for a scroller with this shift. */
  restsAt: number | undefined;
  private initial: { outer: CSSProperties; inner: CSSProperties } | null = null;
  private pending: [Styles, Styles] = [{}, {}];
  private given: [Styles, Styles] = [{}, {}];
  private readonly written: [Styles, Styles] = [{}, {}];
  private readonly attached: [HTMLElement?, HTMLElement?] = [];

  constructor(kind: CellKind, key: Key, place: Place) {
    this.id = cellId(kind, key);
    this.kind = kind;
    this.key = key;
    this.place = place;
  }

  readonly ref = (element: HTMLElement | null): void => {
    this.element = element;
    this.attach(element, 0);
  };

  readonly innerRef = (element: HTMLElement | null): void => {
    this.inner = element;
    this.attach(element, 1);
  };

  readonly onFocus = ({ target }: { readonly target: Element }): void => {
    this.focused = target;
    this.restsAt = undefined;
  };

  /** The element that has the cell's size. */
  get box(): HTMLElement | null {
    return this.kind === 'item' ? this.element : this.inner;
  }

  /** React gets these once, so that content has its width as it mounts, and on the server. */
  get styles(): { outer: CSSProperties; inner: CSSProperties } {
    if (this.initial !== null) return this.initial;
    const [outer, inner] = this.pending.map((styles) => {
      const given: Styles = {};
      for (const name in styles) if (styles[name] !== '') given[name] = styles[name];
      return given;
    });
    this.given = [outer, inner];
    return (this.initial =
      this.kind === 'item'
        ? { outer: { position: 'absolute', ...BOX, ...outer }, inner: ITEM_CONTENT }
        : {
            outer: { position: 'absolute', display: 'flex', pointerEvents: 'none', ...outer },
            inner: { ...BOX, flex: 'none', pointerEvents: 'auto', ...inner },
          });
  }

  get restingPose(): Pose {
    return poseAt(this.place.range ?? this.place.frame);
  }

  paint(pose: Pose, scroller: Scroller, float?: Carrier): void {
    this.restsAt = undefined;
    const { frame, range } = this.place;
    const { start, length } = scroller.orientation;
    const rest = range ?? frame;
    const at = { x: pose.x, y: pose.y, width: pose.width, height: pose.height };
    at[start] -= scroller.shift;
    if (range !== undefined) {
      // A section may be longer than any element can be.
      const end = Math.min(at[start] + at[length], scroller.realLength + scroller.extent);
      at[start] = Math.max(at[start], -scroller.extent);
      at[length] = Math.max(0, end - at[start]);
    }
    const isItem = this.kind === 'item';
    const fits = (side: keyof Size): boolean => frame.fit === side || frame.fit === 'both';
    const differs = (side: keyof Size): boolean => Math.abs(pose[side] - rest[side]) > 0.01;
    const size = (side: keyof Size): string =>
      isItem && fits(side) && !differs(side) ? FITTED[side] : `${at[side]}px`;
    const bandSize = (side: keyof Size): string =>
      fits(side) ? FITTED[side] : side === length ? `${frame[side]}px` : '100%';
    this.isStretched = differs('width') || differs('height');
    const outer: Styles = {
      insetInlineStart: `${at.x}px`,
      top: `${at.y}px`,
      width: size('width'),
      height: size('height'),
      maxWidth: isItem && fits('width') && start === 'y' ? '100%' : '',
      opacity: pose.opacity === 1 ? '' : String(pose.opacity),
      scale: pose.scale === 1 ? '' : String(pose.scale),
      rotate: pose.rotate === 0 ? '' : `${pose.rotate}deg`,
      // The focus keeps a cell mounted at any distance, with whatever is fixed inside it.
      clip: isItem && this.focused === null && !this.isRaised ? OWN_CLIP : '',
      zIndex: this.isRaised ? '2' : range ? '1' : '',
    };
    const inner: Styles = {};
    if (!isItem) {
      const isFooter = this.kind === 'footer';
      outer.flexDirection = `${start === 'y' ? 'column' : 'row'}${isFooter ? '-reverse' : ''}`;
      const { header = 0, footer = 0 } = scroller.viewport.pins ?? {};
      const pin = isFooter ? `auto ${footer}px` : `${header}px auto`;
      inner.position = range ? 'sticky' : '';
      inner.insetBlock = range && start === 'y' ? pin : '';
      inner.insetInline = range && start === 'x' ? pin : '';
      inner.width = bandSize('width');
      inner.height = bandSize('height');
    }
    this.shelf?.carry(this, outer, at);
    float?.(this, outer, at);
    this.pending = [outer, inner];
    write(this.element, outer, this.written[0]);
    write(this.inner, inner, this.written[1]);
  }

  /** A cell that is leaving is only a picture. */
  setInert(isInert: boolean): void {
    this.element?.toggleAttribute('inert', isInert);
    if (isInert) this.element?.setAttribute('aria-hidden', 'true');
    else this.element?.removeAttribute('aria-hidden');
  }

  /** A new element has only the styles that React gave it. */
  private attach(element: HTMLElement | null, which: 0 | 1): void {
    if (element === null) return;
    if (element !== this.attached[which]) this.written[which] = { ...this.given[which] };
    this.attached[which] = element;
    write(element, this.pending[which], this.written[which]);
  }
}
