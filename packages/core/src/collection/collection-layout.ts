import type { Axis } from '../anchors/attribute.js';
import type { Frame, Size } from '../model/frame.js';

/** What a layout is given. Items are numbered from 0, straight through the sections. */
export interface LayoutContext<Item> {
  readonly viewport: Size;
  readonly sections: readonly { readonly items: readonly Item[] }[];
  /** How many items there are in all sections. */
  readonly count: number;
  /** Whether there are headers and footers to show. */
  readonly hasHeaders: boolean;
  readonly hasFooters: boolean;
  readonly measured: Measured;
  /** The number of `sections[0]` in the whole collection, where a layout is given only a part of it. Default: 0. */
  readonly firstSection?: number;
}

/** The sizes that self-sizing elements were found to have, by item or section number. */
export interface Measured {
  readonly items: ReadonlyMap<number, Size>;
  readonly headers: ReadonlyMap<number, Size>;
  readonly footers: ReadonlyMap<number, Size>;
}

/** A rectangle in the content, with `x` from the leading edge. */
export interface CellFrame extends Frame {
  /** The sides that come from the cell's content. They are estimates until it is measured. */
  readonly fit?: 'width' | 'height' | 'both';
}

export interface SectionGeometry {
  /** The whole section. Sections follow one another along the axis. */
  readonly frame: Frame;
  readonly header?: CellFrame;
  readonly footer?: CellFrame;
  readonly pinsHeader?: boolean;
  readonly pinsFooter?: boolean;
}

/** The items, and the sections' headers or footers, that have new entries in `measured`. */
export interface Remeasured {
  readonly items: readonly number[];
  readonly sections: readonly number[];
  /** The other items that are in view, in order. They should keep their places, if they can. */
  readonly inView?: readonly number[];
}

export interface CollectionGeometry {
  readonly contentSize: Size;
  frameOf(index: number): CellFrame;
  /** At least the items that meet `rect`. Without it, every frame is tested on every scroll. */
  indicesIn?(rect: Frame): Iterable<number>;
  /** Needed for headers and footers, and for drops into an empty section. */
  sectionAt?(section: number): SectionGeometry;
  /** Takes in new measurements. Without it, the layout is prepared again. */
  update?(remeasured: Remeasured): void;
}

/** A layout returns geometry and never renders. */
export interface CollectionLayout<Item = unknown> {
  /** The way it scrolls. Default: `vertical`. */
  readonly axis?: Axis;
  /** What it was made from. Of two layouts with equal `inputs`, one can stand in for the other. */
  readonly inputs?: unknown;
  readonly prepare: (context: LayoutContext<Item>) => CollectionGeometry;
}
