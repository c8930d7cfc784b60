import type { Frame, Size } from '@mortise/core';
import type {
  CollectionGeometry,
  CollectionLayout,
  LayoutContext,
  SectionGeometry,
} from '@mortise/core/collection';
import { firstWhere } from '@mortise/core/internal';
import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import type { Line } from './line.js';

export interface ShelfGeometry {
  /** The items with their insets. */
  readonly frame: Frame;
  /** The inset below them. */
  readonly gutter: number;
  readonly line: Line;
}

interface ShelfSection extends SectionGeometry {
  readonly shelf?: Omit<ShelfGeometry, 'frame'>;
}

/** What lies between a section's header and its footer. */
function bodyOf({ frame, header, footer }: SectionGeometry): Frame {
  const y = header ? header.y + header.height : frame.y;
  return { ...frame, y, height: (footer?.y ?? frame.y + frame.height) - y };
}

/** The shelf of the section with a key, if it has one. */
export function shelfIn({ arrangement, data }: Scene, key: Key): ShelfGeometry | undefined {
  const section: ShelfSection | undefined = arrangement.sectionAt(data.indexOf(key, 'header'));
  return section?.shelf && { ...section.shelf, frame: bodyOf(section) };
}

/**
 * Shelves are a `list` in which each section has one self-sizing row, and that row holds a line. An
 * item's frame is where its line's offset puts it, so all that works by geometry works on shelves.
 */
export function shelfGeometry<Item>(
  context: LayoutContext<Item>,
  list: CollectionLayout,
  lineOf: (s: number, room: number) => Line,
): CollectionGeometry {
  const { sections, measured } = context;
  const heights = new Map<number, Size>();
  const rows = list.prepare({
    ...context,
    sections: sections.map(() => ({ items: [null] })),
    count: sections.length,
    measured: { ...measured, items: heights },
  }) as Required<CollectionGeometry>;
  const lines = sections.map((_, s) => lineOf(s, rows.frameOf(s).width));
  let total = 0;
  const firsts = lines.map(({ count }) => (total += count) - count);
  const sectionOf = (index: number): number => firstWhere(firsts.length, (s) => firsts[s] > index) - 1;

  function takeIn(items: Iterable<number>, changed: Set<number>, bands: readonly number[]): void {
    for (const index of items) {
      const s = sectionOf(index);
      lines[s].record(index - firsts[s], measured.items.get(index)?.height ?? 0);
      changed.add(s);
    }
    for (const s of changed) {
      const { height } = lines[s];
      if (height !== undefined) heights.set(s, { width: 0, height });
    }
    rows.update({ items: [...changed], sections: bands });
  }
  takeIn(measured.items.keys(), new Set(lines.keys()), []);

  return {
    get contentSize() {
      return rows.contentSize;
    },
    frameOf(index) {
      const s = sectionOf(index);
      const row = rows.frameOf(s);
      const { width, height } = lines[s].sizeOf(index - firsts[s]);
      const frame = { x: row.x + lines[s].startOf(index - firsts[s]) - lines[s].offset, y: row.y, width };
      if (height !== 'auto') return { ...frame, height };
      return { ...frame, height: measured.items.get(index)?.height ?? row.height, fit: 'height' };
    },
    *indicesIn(rect) {
      for (const s of rows.indicesIn(rect)) {
        const line = lines[s];
        const from = line.offset + rect.x - rows.frameOf(s).x;
        const end = Math.min(line.count, line.indexAt(from + rect.width) + 1);
        for (let index = line.indexAt(from); index < end; index++) yield firsts[s] + index;
      }
    },
    sectionAt(s): ShelfSection {
      const section = rows.sectionAt(s);
      const [body, row] = [bodyOf(section), rows.frameOf(s)];
      return { ...section, shelf: { line: lines[s], gutter: body.y + body.height - row.y - row.height } };
    },
    update: ({ items, sections: bands }) => takeIn(items, new Set(), bands),
  };
}
