import { curveThrough, finalSlope, fixed, isFixed, type Curve } from './curve.js';
import type { Lines } from './lines.js';
import { floorOf, isConstant, SAME, type Series } from './series.js';
import { between, curveOf, type Edge, type Field } from './strip.js';
import type { Track } from './track.js';

export interface TrackChoice {
  /** What each track could be. */
  readonly options: readonly (readonly Track[])[];
  /** Whole templates to start from, as some tracks are right only together. */
  readonly starts: readonly (readonly Track[])[];
}

interface Gap {
  readonly edge: Edge;
  readonly least: number;
  readonly sparse: Curve;
  /** Whether it is always that curve. */
  readonly isSure: boolean;
}

/** `a / b`, if that is always the same. */
function ratioOf(a: Series, b: Series): number | undefined {
  const largest = b.indexOf(Math.max(...b));
  const ratio = a[largest] / b[largest];
  return ratio > 0 && a.every((value, t) => Math.abs(value - ratio * b[t]) < SAME) ? ratio : undefined;
}

function alternatives({ edge, least, sparse }: Gap, flex: number, { axis, size, fitted }: Field): Track[] {
  const crowded = curveThrough(size.crowded, edge.crowded);
  const isAcross = axis === 'horizontal';
  const tracks: (Track | false)[] = [
    isAcross && { kind: 'content', min: 'auto' },
    { kind: 'content', min: 'max-content' },
    // It takes what an item across several tracks needs, and no share of the room.
    { kind: 'flex', min: 'max-content', flex: 0 },
    isAcross && { kind: 'flex', min: 'auto', flex },
    { kind: 'flex', min: 'max-content', flex },
    { kind: 'flex', min: least, flex },
    { kind: 'content', min: least },
    (!fitted || isFixed(sparse)) && { kind: 'length', length: sparse },
    !fitted && { kind: 'preferred', min: least, max: sparse },
    isAcross && crowded.px + crowded.share > 0 && { kind: 'capped', cap: crowded },
  ];
  return tracks.filter((track) => track !== false);
}

/** A track that stays is a length, one that follows the container is flexible, and the others follow content. */
export function trackOptions(lines: Lines, field: Field): TrackChoice {
  const gaps = lines.slice(1).map(({ knot, offset }, i): Gap | number => {
    if (knot === lines[i].knot) return offset - lines[i].offset;
    const edge = between(lines[i].knot.edge, knot.edge, offset - lines[i].offset);
    if (isConstant(edge.mixed)) return Math.max(0, edge.mixed[0]);
    const sparse = curveThrough(field.size.sparse, edge.sparse);
    const isSure = !field.fitted && curveOf(edge, field) !== undefined;
    return { edge, sparse, isSure, least: Math.max(0, floorOf(edge.mixed) ?? 0) };
  });
  const varying = gaps.filter((gap) => typeof gap !== 'number');
  const growing = varying.filter(({ sparse }) => finalSlope(sparse) > 1e-4);
  const unit = Math.min(...growing.map(({ sparse }) => finalSlope(sparse)));
  const flexOf = (gap: Gap): number => (growing.includes(gap) ? finalSlope(gap.sparse) / unit : 1);
  const each = <Value>(ofLength: (track: Track) => Value, ofGap: (gap: Gap) => Value): Value[] =>
    gaps.map((gap) =>
      typeof gap === 'number' ? ofLength({ kind: 'length', length: fixed(gap) }) : ofGap(gap),
    );

  const min = field.axis === 'horizontal' ? 'auto' : 'max-content';
  const plain = (gap: Gap): Track => {
    if (growing.includes(gap)) return { kind: 'flex', min: gap.isSure ? 0 : min, flex: flexOf(gap) };
    return gap.isSure ? { kind: 'length', length: gap.sparse } : { kind: 'content', min };
  };
  const taker = growing.find(({ isSure }) => !isSure) ?? growing.at(-1);
  const measured = (gap: Gap): Track =>
    gap.isSure && gap !== taker ? { kind: 'length', length: gap.sparse } : plain(gap);
  const proportional = (gap: Gap): Track => {
    const kin = varying.filter((other) => ratioOf(other.edge.mixed, gap.edge.mixed) !== undefined);
    if (kin.length < 2) return measured(gap);
    const flex = Math.max(...kin.map((other) => ratioOf(gap.edge.mixed, other.edge.mixed) ?? 1));
    return { kind: 'flex', min: gap.least, flex };
  };
  return {
    options: each(
      (track) => [track],
      (gap) => alternatives(gap, flexOf(gap), field),
    ),
    starts: [plain, measured, proportional].map((ofGap) => each((track) => track, ofGap)),
  };
}
