import type { Size } from '@mortise/core';
import { isRendered } from '../../page/ancestry.js';
import {
  BARE_BOX,
  differs,
  readBoxModel,
  readLength,
  readScrollbars,
  readSide,
  SIDES,
  type Side,
} from '../../page/box-model.js';
import { hasLayout } from '../../page/sheet.js';
import type { ElementNode } from '../../tree/element-node.js';
import type { Fit } from '../../tree/view-options.js';
import { fillsWidth } from '../measure/fills-width.js';

/** A scrollbar is narrower than this. */
export const WIDEST_SCROLLBAR = 30;

/**
 * A layout's element as CSS sees it. A fitted one is given a content size and keeps `auto` sides,
 * so it stretches and shrinks like any block.
 */
export class Container {
  fit: Fit | undefined;
  /** Its content box. A side is unknown while the element is not rendered. */
  size: Partial<Size> = {};
  box = BARE_BOX;
  rendered = false;
  rtl = false;
  /** Whether its width may come from its content, as a float's or a flex item's does. */
  shrinkWraps = false;
  /** The content size that CSS is given. */
  content: Size = { width: 0, height: 0 };
  /** The height that CSS gives it in place of its content's. */
  imposed: number | undefined;
  /** Set when a scrollbar would come and go for ever: the layout then keeps room for it. */
  held: { readonly wide: number; readonly narrow: number; readonly height: number } | null = null;
  private readonly node: ElementNode;
  /** The widths and the greatest height that this pass has seen. */
  private widths: number[] = [];
  private tallest = 0;

  constructor(node: ElementNode) {
    this.node = node;
  }

  /** Reads its styles, which forces no layout. Returns whether they ask for another. */
  restyle(fit: Fit | undefined, enclosed: boolean, known: Map<Element, boolean>): boolean {
    const { element, computed } = this.node;
    const rtl = computed.direction === 'rtl';
    const shrinkWraps =
      fit === 'both' ||
      (fit !== undefined && hasLayout(element) && (enclosed || !fillsWidth(element, known)));
    const changed = fit !== this.fit || rtl !== this.rtl || shrinkWraps !== this.shrinkWraps;
    this.fit = fit;
    this.rtl = rtl;
    this.shrinkWraps = shrinkWraps;
    if (fit === undefined) this.imposed = undefined;
    return changed;
  }

  beginPass(): void {
    this.widths = [];
    this.tallest = 0;
    this.held = null;
  }

  /** Reads its size. */
  read(): void {
    const { element, computed, traits } = this.node;
    const box = (this.box = readBoxModel(computed));
    const laysOut = hasLayout(element);
    const scrolls = laysOut && (traits.width.clips || traits.height.clips);
    const bars = scrolls ? readScrollbars(element, box) : BARE_BOX.edges;
    const [width, height] = SIDES.map((side) => {
      if (!laysOut && readLength(computed[side]) === undefined)
        return this.node.handle('layout')?.options.assumedSize?.[side];
      return Math.max(0, readSide(element, computed, box, side) - box.edges[side] - bars[side]);
    });
    const rendered = !laysOut || (element as HTMLElement).offsetWidth > 0 || isRendered(element);
    const { held } = this;
    const narrowed = held !== null && !differs(width, held.wide) ? held.narrow : width;
    this.rendered = rendered;
    this.size = rendered ? { width: narrowed, height } : {};
  }

  /** The width to solve at, or `undefined` where it is the content's own. */
  takeWidth(): number | undefined {
    const { width } = this.size;
    if (width === undefined) return undefined;
    const [earlier, last] = this.widths.slice(-2);
    if (
      last !== undefined &&
      !differs(width, earlier) &&
      Math.abs(width - last) < WIDEST_SCROLLBAR &&
      !this.followsContent
    ) {
      this.held = { wide: Math.max(width, last), narrow: Math.min(width, last), height: this.tallest };
      this.size = { ...this.size, width: this.held.narrow };
      return this.held.narrow;
    }
    if (differs(width, this.widths.at(-1))) this.widths.push(width);
    return this.followsContent ? undefined : width;
  }

  /** Sets one side of the content's size. Returns whether that is news. */
  offer(side: Side, length: number): boolean {
    const value = side === 'height' ? Math.max(length, this.held?.height ?? 0) : length;
    if (side === 'height') this.tallest = Math.max(this.tallest, value);
    const changed = differs(value, this.content[side]);
    this.content = { ...this.content, [side]: value };
    return changed;
  }

  /** Call when it shows its content's height. Returns whether CSS has imposed another than before. */
  findImposed(): boolean {
    const { height } = this.size;
    const { imposed: before, content } = this;
    const follows =
      height === undefined ||
      !differs(height, content.height) ||
      this.isSumOfRows(height) ||
      this.scrollsViews(height);
    this.imposed = follows ? undefined : height;
    return differs(this.imposed, before);
  }

  private get followsContent(): boolean {
    return this.shrinkWraps && !differs(this.size.width, this.content.width);
  }

  /** A stack that scrolls lets its views overflow, as a flex container does. */
  private scrollsViews(height: number): boolean {
    const { stack, traits } = this.node;
    return stack !== undefined && height < this.content.height && traits.height.scrolls;
  }

  /** A browser rounds each row of a grid by itself, and over many rows that adds up. */
  private isSumOfRows(height: number): boolean {
    const rows = this.node.style.get('--mortise-rows');
    if (rows === null || Math.abs(height - this.content.height) > rows.length / 200) return false;
    const used = this.node.computed.gridTemplateRows.split(' ');
    return Math.abs(used.reduce((sum, row) => sum + parseFloat(row), 0) - height) < 0.1;
  }
}
