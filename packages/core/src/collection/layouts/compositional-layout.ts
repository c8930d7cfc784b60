import type { Axis } from '../../anchors/attribute.js';
import { checkChoice, checkLength, show } from '../../errors/checks.js';
import { LayoutError } from '../../errors/layout-error.js';
import type { Frame, Size } from '../../model/frame.js';
import type { CollectionGeometry, CollectionLayout, LayoutContext, Measured } from '../collection-layout.js';
import { firstWhere } from '../first-where.js';
import { ORIENTATIONS } from '../orientation.js';
import { Track } from '../track.js';
import type { SectionOptions } from './section-options.js';

/** One section, laid out as if it were a collection. */
interface Part {
  readonly first: number;
  readonly count: number;
  readonly measured: Record<keyof Measured, Map<number, Size>>;
  readonly prepare: () => CollectionGeometry;
}

function checkLayout<Item>(
  layout: CollectionLayout<Item>,
  axis: Axis,
  section: number,
): CollectionLayout<Item> {
  const whose = `The layout of section ${section}`;
  if (typeof layout?.prepare !== 'function')
    throw new LayoutError(
      'invalid-argument',
      `${whose} must be one such as listLayout() returns, but is ${show(layout)}.`,
    );
  if ((layout.axis ?? 'vertical') === axis) return layout;
  throw new LayoutError(
    'invalid-argument',
    `${whose} must be ${axis}, as the collection is. For a section that scrolls sideways in a vertical one, use shelfLayout.`,
  );
}

function compose<Item>(
  context: LayoutContext<Item>,
  axis: Axis,
  layoutAt: (section: number) => CollectionLayout<Item>,
): CollectionGeometry {
  const { start, length, breadth, frame } = ORIENTATIONS[axis];
  const { measured, viewport } = context;
  let total = 0;
  const parts = context.sections.map((section, s): Part => {
    const layout = layoutAt(s);
    const count = section.items.length;
    const own = { items: new Map(), headers: new Map(), footers: new Map() };
    const firstSection = (context.firstSection ?? 0) + s;
    const prepare = (): CollectionGeometry =>
      layout.prepare({ ...context, sections: [section], count, measured: own, firstSection });
    return { first: (total += count) - count, count, measured: own, prepare };
  });
  const sectionOf = (index: number): number => firstWhere(parts.length, (s) => parts[s].first > index) - 1;

  /** Hands measurements down, and returns the items that they are of, by section. */
  function share(items: Iterable<number>, sections: Iterable<number>): Map<number, number[]> {
    const changed = new Map<number, number[]>();
    const copy = (kind: keyof Measured, s: number, from: number, to: number): void => {
      const size = measured[kind].get(from);
      if (size !== undefined) parts[s].measured[kind].set(to, size);
      if (!changed.has(s)) changed.set(s, []);
    };
    for (const s of sections) for (const kind of ['headers', 'footers'] as const) copy(kind, s, s, 0);
    for (const index of items) {
      const s = sectionOf(index);
      copy('items', s, index, index - parts[s].first);
      changed.get(s)?.push(index - parts[s].first);
    }
    return changed;
  }

  share(measured.items.keys(), [...measured.headers.keys(), ...measured.footers.keys()]);
  const geometries = parts.map(({ prepare }) => prepare());
  const lengthOf = (s: number): number =>
    checkLength(geometries[s].contentSize?.[length], `The contentSize.${length} of section ${s}`);
  const track = Track.of(Float64Array.from(parts, (_, s) => lengthOf(s)));
  const moved = <Rect extends Frame>(rect: Rect, by: number): Rect => ({
    ...rect,
    [start]: rect?.[start] + by,
  });

  return {
    get contentSize() {
      const { width, height } = frame(0, track.total, 0, viewport[breadth]);
      return { width, height };
    },
    frameOf(index) {
      const s = sectionOf(index);
      return moved(geometries[s].frameOf(index - parts[s].first), track.startOf(s));
    },
    *indicesIn(rect) {
      const end = rect[start] + rect[length];
      for (let s = track.indexAt(rect[start]); s < parts.length && track.startOf(s) <= end; s++) {
        const { first, count } = parts[s];
        for (const index of geometries[s].indicesIn?.(moved(rect, -track.startOf(s))) ?? Array(count).keys())
          if (index >= 0 && index < count) yield first + index;
      }
    },
    sectionAt(s) {
      const at = track.startOf(s);
      const { header, footer, ...rest } = geometries[s].sectionAt?.(0) ?? {};
      return {
        ...rest,
        frame: frame(at, lengthOf(s), 0, viewport[breadth]),
        header: header && moved(header, at),
        footer: footer && moved(footer, at),
      };
    },
    update({ items, sections, inView = [] }) {
      for (const [s, own] of share(items, sections)) {
        const { first, prepare } = parts[s];
        const seen = inView.filter((index) => sectionOf(index) === s).map((index) => index - first);
        if (geometries[s].update === undefined) geometries[s] = prepare();
        else geometries[s].update({ items: own, sections: sections.includes(s) ? [0] : [], inView: seen });
        track.set(s, lengthOf(s));
      }
    },
  };
}

/** Gives each section a layout of its own. `layoutOf` gets the section's number and the section. */
export function compositionalLayout<Item, Section = { readonly items: readonly Item[] }>(
  layoutOf: (index: number, section: Section) => CollectionLayout<Item>,
  options: Pick<SectionOptions, 'axis'> = {},
): CollectionLayout<Item> {
  if (typeof layoutOf !== 'function')
    throw new LayoutError(
      'invalid-argument',
      `compositionalLayout takes a function that returns a section's layout, but got ${show(layoutOf)}.`,
    );
  for (const name of Object.keys(options)) checkChoice(name, ['axis'], 'An option of compositionalLayout');
  const axis = checkChoice(options.axis ?? 'vertical', ['vertical', 'horizontal'], 'axis');
  return {
    axis,
    inputs: { name: 'compositional', layoutOf },
    prepare: (context) =>
      compose(context, axis, (s) => {
        const index = (context.firstSection ?? 0) + s;
        return checkLayout(layoutOf(index, context.sections[s] as Section), axis, index);
      }),
  };
}
