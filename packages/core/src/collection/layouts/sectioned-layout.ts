import { checkInsets } from '../../anchors/insets.js';
import { checkChoice } from '../../errors/checks.js';
import type { Size } from '../../model/frame.js';
import type { Body } from '../bodies/body.js';
import type { CellFrame, CollectionGeometry, CollectionLayout, LayoutContext } from '../collection-layout.js';
import { firstWhere } from '../first-where.js';
import { ORIENTATIONS, type Orientation } from '../orientation.js';
import { Track } from '../track.js';
import { checkCellLength, perSection, type CellLength, type SectionOptions } from './section-options.js';

/** What a layout makes one section's body from. */
export interface BodyInput<Item> {
  readonly section: number;
  readonly items: readonly Item[];
  /** The breadth inside the insets. */
  readonly room: number;
  readonly orientation: Orientation;
  measured(index: number): Size | undefined;
}

interface Section {
  readonly first: number;
  readonly body: Body;
  readonly header: CellLength;
  readonly footer: CellLength;
  /** The insets before and after the body, and at its side. */
  readonly before: number;
  readonly after: number;
  readonly side: number;
}

const ESTIMATED_HEADER = 40;
const INSET_SIDES = {
  vertical: ['top', 'bottom', 'leading', 'trailing'],
  horizontal: ['leading', 'trailing', 'top', 'bottom'],
} as const;

/** A layout whose sections each run header, inset, body, inset, footer. */
export function sectionedLayout<Item>(
  name: string,
  options: SectionOptions,
  makeBody: (input: BodyInput<Item>) => Body,
): CollectionLayout<Item> {
  const axis = checkChoice(options.axis ?? 'vertical', ['vertical', 'horizontal'], 'axis');
  const orientation = ORIENTATIONS[axis];
  const insetOf = perSection(options.inset ?? 0, 'inset', (value, what) => checkInsets(value, 0, what));
  const headerOf = perSection(options.headerSize ?? 'auto', 'headerSize', checkCellLength);
  const footerOf = perSection(options.footerSize ?? 'auto', 'footerSize', checkCellLength);
  const pinsHeader = perSection(options.pinHeaders ?? false, 'pinHeaders', Boolean);
  const pinsFooter = perSection(options.pinFooters ?? false, 'pinFooters', Boolean);

  function prepare(context: LayoutContext<Item>): CollectionGeometry {
    const { measured, firstSection = 0 } = context;
    const breadth = context.viewport[orientation.breadth];
    const shown = (size: CellLength, rendered: boolean): CellLength =>
      size === 'auto' && !rendered ? 0 : size;
    let count = 0;
    const sections = context.sections.map(({ items }, s): Section => {
      const section = firstSection + s;
      const inset = insetOf(section);
      const [before, after, side, otherSide] = INSET_SIDES[axis].map((key) => inset[key]);
      const first = count;
      count += items.length;
      const room = Math.max(0, breadth - side - otherSide);
      const body = makeBody({
        section,
        items,
        room,
        orientation,
        measured: (i) => measured.items.get(first + i),
      });
      const header = shown(headerOf(section), context.hasHeaders);
      return {
        first,
        body,
        header,
        footer: shown(footerOf(section), context.hasFooters),
        before,
        after,
        side,
      };
    });

    const sectionOf = (index: number): number =>
      firstWhere(sections.length, (s) => sections[s].first > index) - 1;
    const bandLength = (kind: 'header' | 'footer', s: number): number => {
      const size = sections[s][kind];
      if (size !== 'auto') return size;
      return (
        (kind === 'header' ? measured.headers : measured.footers).get(s)?.[orientation.length] ??
        ESTIMATED_HEADER
      );
    };
    const lengthOf = (s: number): number => {
      const { before, body, after } = sections[s];
      return Math.max(0, bandLength('header', s) + before + body.length() + after + bandLength('footer', s));
    };
    const track = Track.of(Float64Array.from(sections, (_, s) => lengthOf(s)));
    const bodyStart = (s: number): number => track.startOf(s) + bandLength('header', s) + sections[s].before;
    const band = (kind: 'header' | 'footer', s: number, start: number): CellFrame | undefined => {
      if (sections[s][kind] === 0) return undefined;
      const frame = orientation.frame(start, bandLength(kind, s), 0, breadth);
      return sections[s][kind] === 'auto' ? { ...frame, fit: orientation.length } : frame;
    };

    const geometry: Required<CollectionGeometry> = {
      get contentSize() {
        const { width, height } = orientation.frame(0, track.total, 0, breadth);
        return { width, height };
      },
      frameOf(index) {
        const s = sectionOf(index);
        const { body, first, side } = sections[s];
        const slot = body.slotOf(index - first);
        const frame = orientation.frame(
          bodyStart(s) + slot.start,
          slot.length,
          side + slot.cross,
          slot.breadth,
        );
        if (!slot.fitsBreadth) return slot.fitsLength ? { ...frame, fit: orientation.length } : frame;
        return { ...frame, fit: slot.fitsLength ? 'both' : orientation.breadth };
      },
      *indicesIn(rect) {
        const start = rect[orientation.start];
        const end = start + rect[orientation.length];
        for (let s = track.indexAt(start); s < sections.length && track.startOf(s) <= end; s++) {
          const [from, to] = sections[s].body.range(start - bodyStart(s), end - bodyStart(s));
          for (let i = from; i < to; i++) yield sections[s].first + i;
        }
      },
      sectionAt(s) {
        const start = track.startOf(s);
        const length = lengthOf(s);
        return {
          frame: orientation.frame(start, length, 0, breadth),
          header: band('header', s, start),
          footer: band('footer', s, start + length - bandLength('footer', s)),
          pinsHeader: pinsHeader(firstSection + s),
          pinsFooter: pinsFooter(firstSection + s),
        };
      },
      update(remeasured) {
        const changed = new Map<number, number[]>(remeasured.sections.map((s) => [s, []]));
        for (const index of remeasured.items.toSorted((a, b) => a - b)) {
          const s = sectionOf(index);
          if (!changed.has(s)) changed.set(s, []);
          changed.get(s)?.push(index - sections[s].first);
        }
        for (const [s, indices] of changed) {
          const { body, first } = sections[s];
          const inView = (remeasured.inView ?? []).filter((index) => sectionOf(index) === s);
          body.update(
            indices,
            inView.map((index) => index - first),
          );
          track.set(s, lengthOf(s));
        }
      },
    };
    // Rows of one estimated length skip their items when they are built.
    geometry.update({ items: [...measured.items.keys()], sections: [] });
    return geometry;
  }

  return { axis, inputs: { name, ...options }, prepare };
}
