import type { Size } from '@mortise/core';
import type { Fit } from './handles/view-options.js';
import type { Host } from './host.js';
import { BARE_BOX, readBoxModel, readLength, readScrollbars, readSide } from './measure/box-model.js';
import { px } from './owned-style.js';
import { presentation } from './presenter.js';

/** A scrollbar is narrower than this. */
export const WIDEST_SCROLLBAR = 30;

/**
 * A contained size is also a least size, so text in it could never wrap to fit. A grid track can be
 * as wide as the content and still shrink, so a shrink-wrapped container becomes a grid.
 * Firefox ignores the tracks of a size-contained grid, so empty implicit tracks do the containing.
 */
const GRID_DISPLAYS: Readonly<Record<string, string | undefined>> = {
  block: 'grid',
  'flow-root': 'grid',
  flex: 'grid',
  inline: 'inline-grid',
  'inline-block': 'inline-grid',
  'inline-flex': 'inline-grid',
};

const GRID_PROPERTIES = [
  'display',
  'grid-template-columns',
  'grid-template-rows',
  'grid-auto-columns',
  'grid-auto-rows',
];

const SIDES = ['width', 'height'] as const;

function differs(a: number | undefined, b: number | undefined): boolean {
  return a === undefined || b === undefined ? a !== b : Math.abs(a - b) > 0.02;
}

/**
 * A layout's element as CSS sees it. A fitted one is given a content size through
 * `contain-intrinsic-size` and keeps `auto` sides, so it stretches and shrinks like any block.
 */
export class Container {
  /** Its content box. A side is unknown while the element is not rendered. */
  size: Partial<Size> = {};
  box = BARE_BOX;
  rendered = false;
  /** Set by those who have just read its size, for a round that follows at once. */
  justRead = false;
  /** Whether its styles must be read and set again. */
  stale = true;
  /** Whether its width comes from its content, as a float's or a flex item's does. */
  shrinkWraps = false;
  /** The content size that CSS has been given. */
  content: Size = { width: 1, height: 1 };
  private readonly host: Host;
  private readonly computed: CSSStyleDeclaration;
  private widthWhenWide: number | undefined;
  private grid: string | undefined;
  private scrolls = false;
  /** The widths and the greatest height that this pass has seen. */
  private widths: number[] = [];
  private tallest = 0;
  /** Set when a scrollbar would come and go for ever: the layout then keeps room for it. */
  private held: { readonly wide: number; readonly narrow: number; readonly height: number } | null = null;

  constructor(host: Host) {
    this.host = host;
    this.computed = host.window.getComputedStyle(host.node.element);
  }

  /** A layout that is a view of another, or a stack on its own, offers its fitted size unasked. */
  get fit(): Fit | undefined {
    const { node, options } = this.host;
    if (node.placement !== null) return 'height';
    return options.fit ?? (node.has('layout') ? undefined : 'height');
  }

  invalidate(restyled = true): void {
    this.stale ||= restyled;
    this.host.invalidate(restyled ? 'content' : 'resize');
  }

  beginPass(): void {
    this.widths = [];
    this.tallest = 0;
    this.held = null;
  }

  /** The four steps of finding how CSS treats it alternate between writing and reading. */
  writeWideProbe(): void {
    const { style, placement } = this.host.node;
    const { fit } = this;
    style.toggle('contain', fit ? 'size' : null);
    style.toggle('contain-intrinsic-height', fit ? px(this.content.height) : null);
    style.toggle('contain-intrinsic-width', fit ? '10000px' : null);
    for (const property of GRID_PROPERTIES) style.release(property);
    if (placement !== null) return;
    style.release('position');
    style.toggle('width', fit === 'both' ? 'fit-content' : null);
  }

  readWideProbe(): void {
    this.widthWhenWide = readLength(this.computed.width);
  }

  writeNarrowProbe(): void {
    if (this.fit) this.host.node.style.set('contain-intrinsic-width', '1px');
  }

  /** Returns the writes that follow from it. */
  readNarrowProbe(): () => void {
    const { computed, host, fit } = this;
    const { style, placement, element } = host.node;
    const { position, display, direction, overflow } = computed;
    this.box = readBoxModel(computed);
    this.scrolls = /auto|scroll/.test(overflow);
    const follows = display === 'inline' || differs(this.widthWhenWide, readLength(computed.width));
    this.shrinkWraps = fit !== undefined && (fit === 'both' || host.enclosing !== null || follows);
    // Only the browser hides a dialog or a popover, and an inline `display` would keep it from that.
    const free = this.shrinkWraps && !element.matches('dialog,[popover]');
    this.grid = free ? GRID_DISPLAYS[display] : undefined;
    host.layout.direction = direction === 'rtl' ? 'rtl' : 'ltr';
    this.stale = false;
    return () => {
      if (this.grid) {
        style.release('contain');
        style.set('display', this.grid);
        style.set('grid-auto-columns', '0px');
        style.set('grid-auto-rows', '0px');
        this.writeContent('height');
      }
      if (fit) this.writeContent('width');
      if (placement === null && (position === 'static' || !position)) style.set('position', 'relative');
    };
  }

  /** Reads its size. Returns whether it has changed. */
  read(): boolean {
    const { computed, host } = this;
    const { element } = host.node;
    const rendered = element.getClientRects().length > 0;
    host.scale = (host.window.devicePixelRatio || 1) * (element.currentCSSZoom || 1);
    // Padding can be a percentage, but none can appear without a restyle.
    const box = (this.box = this.stale || this.box !== BARE_BOX ? readBoxModel(computed) : BARE_BOX);
    const bars = rendered && this.scrolls ? readScrollbars(element, box) : undefined;
    const [width, height] = SIDES.map((side) => {
      const length = readSide(element, computed, box, side, bars !== undefined, NaN);
      return Number.isNaN(length) ? undefined : Math.max(0, length - box.edges[side] - (bars?.[side] ?? 0));
    });
    const size = {
      width: this.held !== null && !differs(width, this.held.wide) ? this.held.narrow : width,
      height,
    };
    const changed =
      rendered !== this.rendered ||
      differs(size.width, this.size.width) ||
      differs(size.height, this.size.height);
    if (rendered && !this.rendered && host.started) host.node.invalidateAll();
    this.rendered = rendered;
    this.size = size;
    return changed;
  }

  /** Asks for a pass if its size is not the one that its views were laid out for. */
  check(): void {
    const { host } = this;
    this.read();
    if (!this.rendered) return;
    const { width, height } = host.layout.root.frame;
    const fits = (actual: number | undefined, solved: number, content: number): boolean =>
      !differs(actual, solved) ||
      (this.fit !== undefined && !differs(actual, content) && Math.abs(content - solved) < 1);
    const heightFits =
      fits(this.size.height, height, this.content.height) ||
      (this.held !== null && !differs(this.size.height, this.held.height));
    const widthFits = fits(this.size.width, width, this.content.width);
    const animates = (side: keyof Size): boolean => presentation.presenter?.holds(host, side) ?? false;
    if ((!widthFits && !animates('width')) || (!heightFits && !animates('height'))) host.invalidate('resize');
  }

  /** The width to solve at, or `undefined` where it is the content's own. */
  takeWidth(): number | undefined {
    const { width } = this.size;
    if (width === undefined) return undefined;
    const [earlier, last] = this.widths.slice(-2);
    if (last !== undefined && !differs(width, earlier) && Math.abs(width - last) < WIDEST_SCROLLBAR) {
      this.held = { wide: Math.max(width, last), narrow: Math.min(width, last), height: this.tallest };
      this.size = { ...this.size, width: this.held.narrow };
      return this.held.narrow;
    }
    if (differs(width, this.widths.at(-1))) this.widths.push(width);
    return this.shrinkWraps && !differs(width, this.content.width) ? undefined : width;
  }

  /** Tells CSS one side of the content's size. Returns whether that is news. */
  offer(side: keyof Size, length: number): boolean {
    const value = side === 'height' ? Math.max(length, this.held?.height ?? 0) : length;
    if (side === 'height') this.tallest = Math.max(this.tallest, value);
    const changed = differs(value, this.content[side]);
    this.content = { ...this.content, [side]: value };
    this.writeContent(side);
    return changed;
  }

  /** Shows it at one side of the content's size or, while that is animated, at another length. */
  writeContent(side: keyof Size, shown = this.content[side]): void {
    const { style } = this.host.node;
    const length = px(shown);
    if (!this.grid) style.set(`contain-intrinsic-${side}`, length);
    else if (side === 'width') style.set('grid-template-columns', `minmax(0, ${length})`);
    else style.set('grid-template-rows', length);
  }

  /** Whether CSS has made it taller or shorter than its content. */
  get overridden(): boolean {
    return this.size.height !== undefined && differs(this.size.height, this.content.height);
  }
}
