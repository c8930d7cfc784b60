import type { CSSProperties } from 'react';
import type { ShelfElements } from '../cells/element-props.js';
import { cellId, type Carrier, type CellShelf } from '../cells/mounted-cell.js';
import type { Key } from '../data/key-table.js';
import { duringTab } from '../input/tab-order.js';
import { longestScroller, mapOffset } from '../scroll/offset-map.js';
import { pauseSnapping } from '../scroll/pause-snapping.js';
import type { Scroller } from '../scroll/scroller.js';
import { isRightToLeft } from '../scroll/viewport.js';
import type { ShelfGeometry } from './shelf-geometry.js';

const SCROLLER: CSSProperties = {
  position: 'absolute',
  insetInline: 0,
  overflowX: 'auto',
  overflowY: 'hidden',
  overscrollBehaviorX: 'contain',
  scrollBehavior: 'auto',
};
const CONTENT: CSSProperties = { position: 'relative', height: '100%', overflowX: 'clip' };
/** A thin scrollbar fits in an inset of this size. In a smaller one it would cover the cells. */
const SCROLLBAR = 12;

/** Browsers make a scroller a stop of its own, but its cells are what the keys move among. */
function passOverOnTab(element: HTMLElement): () => void {
  return duringTab(element, () => {
    element.tabIndex = -1;
    return () => element.removeAttribute('tabindex');
  });
}

/** A shelf's two elements, and the only writer of their geometry and position. */
export class MountedShelf implements CellShelf {
  element: HTMLElement | null = null;
  geometry: ShelfGeometry;
  private content: HTMLElement | null = null;
  private described: ShelfElements | undefined;
  private readonly key: Key;
  private readonly scroller: Scroller;
  private readonly onScroll: (offset: number) => void;
  private release: (() => void) | undefined;
  private resumeSnapping: (() => void) | undefined;
  private top = 0;
  private styles: [CSSProperties, CSSProperties] = [{}, {}];
  /** The element's position, and the offset that it stands for. They differ in a shelf too long for a browser. */
  private real = 0;
  private shown = 0;

  constructor(key: Key, geometry: ShelfGeometry, scroller: Scroller, onScroll: (offset: number) => void) {
    this.key = key;
    this.geometry = geometry;
    this.scroller = scroller;
    this.onScroll = onScroll;
  }

  get offset(): number {
    return this.geometry.line.offset;
  }

  /** React gets the styles once, so that they are there on the server. */
  get elements(): ShelfElements {
    return (this.described ??= {
      id: `shelf ${cellId('header', this.key)}`,
      props: { ref: this.ref, style: { ...SCROLLER, ...this.styles[0] }, 'data-shelf': '' },
      contentProps: { ref: this.contentRef, style: { ...CONTENT, ...this.styles[1] } },
    });
  }

  readonly carry: Carrier = (_, outer, at) => {
    outer.pointerEvents = 'auto';
    outer.top = `${at.y - this.top}px`;
    outer.insetInlineStart = `${Math.round((at.x + this.real) * 1000) / 1000}px`;
  };

  /** Spans from `top` to `bottom` of the view's content, and goes to its offset. */
  paint(top: number, bottom: number): void {
    const { element, content, geometry, realRange, styles } = this;
    this.top = Math.floor(top);
    const scrollbarWidth = geometry.gutter < SCROLLBAR ? 'none' : 'thin';
    // While it reaches over its neighbours, their cells must still be clicked.
    const pointerEvents = bottom - top > geometry.frame.height + 1 ? 'none' : 'auto';
    this.styles = [
      { top: `${this.top}px`, height: `${bottom - this.top}px`, scrollbarWidth, pointerEvents },
      { width: `${geometry.frame.width + realRange}px` },
    ];
    if (JSON.stringify(styles) !== JSON.stringify(this.styles)) this.write();
    if (Math.abs(this.offset - this.shown) < 0.01) return;
    this.shown = this.offset;
    this.real = mapOffset(this.shown, geometry.line.range, realRange);
    if (element !== null && content !== null) this.writeReal(element);
  }

  /** An element that is new, or was moved or hidden, is back at its start with no event to say so. */
  recover(): void {
    if (this.element !== null && this.real >= 1 && this.element.scrollLeft === 0)
      this.writeReal(this.element);
  }

  /** It has got where it was sent, and the cells there are mounted. */
  arrive(): void {
    this.resumeSnapping?.();
    this.resumeSnapping = undefined;
  }

  private get realRange(): number {
    return Math.min(this.geometry.line.range, longestScroller(this.scroller.viewport.scale));
  }

  private readonly ref = (element: HTMLElement | null): void => {
    this.release?.();
    this.release = undefined;
    this.element = element;
    if (element === null) return;
    const stop = passOverOnTab(element);
    element.addEventListener('scroll', this.didScroll, { passive: true });
    this.release = () => {
      stop();
      element.removeEventListener('scroll', this.didScroll);
    };
    this.write();
    this.recover();
  };

  private readonly contentRef = (content: HTMLElement | null): void => {
    this.content = content;
  };

  private readonly didScroll = (): void => {
    const { element, realRange, geometry, scroller } = this;
    if (element === null || element.getClientRects().length === 0) return;
    const { scale } = scroller.viewport;
    const position = element.scrollLeft * (isRightToLeft(element) ? -1 : 1);
    const real = Math.round(Math.max(0, Math.min(realRange, position)) * scale) / scale;
    // A browser rounds the position that it is given.
    if (Math.abs(real - this.real) < 1 && real > 0) return;
    this.real = real;
    this.shown = Math.round(mapOffset(real, realRange, geometry.line.range) * scale) / scale;
    this.onScroll(this.shown);
  };

  private write(): void {
    if (this.element !== null) Object.assign(this.element.style, this.styles[0]);
    if (this.content !== null) Object.assign(this.content.style, this.styles[1]);
  }

  private writeReal(element: HTMLElement): void {
    this.resumeSnapping ??= pauseSnapping(element);
    element.scrollLeft = isRightToLeft(element) ? -this.real : this.real;
  }
}
