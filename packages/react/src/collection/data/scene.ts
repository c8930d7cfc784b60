import type { Frame, Size } from '@mortise/core';
import { Arrangement, type CellFrame, type CollectionLayout } from '@mortise/core/collection';
import type { CellKind, CollectionData } from './collection-data.js';
import type { Key } from './key-table.js';

export interface SceneSettings {
  readonly data: CollectionData;
  readonly layout: CollectionLayout;
  readonly viewport: Size;
  readonly scale: number;
  readonly hasHeaders: boolean;
  readonly hasFooters: boolean;
}

export interface Measurement {
  readonly kind: CellKind;
  readonly index: number;
  readonly size: Size;
}

/** Where a cell rests. A pinned header or footer slides within `range`. */
export interface Place {
  readonly frame: CellFrame;
  readonly range?: Frame;
}

const KINDS = ['item', 'header', 'footer'] as const;

/** Some data in a layout, with what is known of its cells' sizes. `x` is from the leading edge. */
export class Scene {
  readonly settings: SceneSettings;
  readonly data: CollectionData;
  readonly arrangement: Arrangement;
  readonly sizes: Record<CellKind, Map<number, Size>> = {
    item: new Map(),
    header: new Map(),
    footer: new Map(),
  };

  /** The measurements of `previous` carry over: even at another width they are the best estimates. */
  constructor(settings: SceneSettings, previous: Scene | null) {
    const { data, layout, ...options } = settings;
    const { sizes } = this;
    for (const kind of KINDS) {
      for (const [was, size] of previous?.sizes[kind] ?? []) {
        const index =
          previous === null || previous.data === data
            ? was
            : data.indexOf(previous.data.keyAt(was, kind), kind);
        if (index >= 0) sizes[kind].set(index, size);
      }
    }
    const measured = { items: sizes.item, headers: sizes.header, footers: sizes.footer };
    this.settings = settings;
    this.data = data;
    this.arrangement = new Arrangement(layout, { ...options, sections: data.sections, measured });
  }

  placeAt(index: number, kind: CellKind): Place | undefined {
    const { arrangement, settings } = this;
    if (index < 0) return undefined;
    if (kind === 'item') return { frame: arrangement.frameOf(index) };
    const section = arrangement.sectionAt(index);
    const frame = section?.[kind];
    if (!section || !frame || !(kind === 'header' ? settings.hasHeaders : settings.hasFooters))
      return undefined;
    if (!(kind === 'header' ? section.pinsHeader : section.pinsFooter)) return { frame };
    const { start, length } = arrangement.orientation;
    const { header, footer, pinsHeader, pinsFooter } = section;
    const from =
      kind === 'header'
        ? frame[start]
        : header && pinsHeader
          ? header[start] + header[length]
          : section.frame[start];
    const to =
      kind === 'footer'
        ? frame[start] + frame[length]
        : footer && pinsFooter
          ? footer[start]
          : section.frame[start] + section.frame[length];
    return { frame, range: { ...frame, [start]: from, [length]: to - from } };
  }

  frameOf(key: Key): CellFrame | undefined {
    return this.placeAt(this.data.indexOf(key), 'item')?.frame;
  }

  /** How much of the viewport's start and end is under the pinned header and footer of an item's section. */
  coverAround(index: number): readonly [number, number] {
    const { section } = this.data.pathOf(index);
    const cover = (kind: CellKind): number => {
      const place = this.placeAt(section, kind);
      return place?.range ? place.frame[this.arrangement.orientation.length] : 0;
    };
    return [cover('header'), cover('footer')];
  }

  isNews({ kind, index, size }: Measurement): boolean {
    const known = this.sizes[kind].get(index);
    return known?.width !== size.width || known.height !== size.height;
  }

  /** `inView` is the items that the user can see, in order. */
  record(measurements: readonly Measurement[], inView: readonly number[]): void {
    const items: number[] = [];
    const sections: number[] = [];
    for (const { kind, index, size } of measurements) {
      this.sizes[kind].set(index, size);
      (kind === 'item' ? items : sections).push(index);
    }
    const fresh = new Set(items);
    const others = inView.filter((index) => this.sizes.item.has(index) && !fresh.has(index));
    this.arrangement.update({ items, sections, inView: others });
  }
}
