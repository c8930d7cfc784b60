import { isFixed, valueAt } from './curve.js';
import type { Least, Track } from './track.js';

/** What an item asks of the tracks `from` up to `to`, margins included. */
export interface Ask {
  readonly from: number;
  readonly to: number;
  readonly least: number;
  readonly most: number;
}

interface Sizing {
  base: number;
  limit: number;
  readonly min: Least;
  /** Whether content sets its limit, and how far at most. */
  readonly cap: number | undefined;
  readonly flex: number | undefined;
  planned: number;
  /** Whether its limit is only now finite, so that it still takes all that is left over. */
  open: boolean;
}

function sizingOf(track: Track, room: number | undefined): Sizing {
  let [min, limit]: [Least, number] = ['auto', Infinity];
  let cap: number | undefined;
  if (track.kind === 'length' || track.kind === 'preferred') {
    const length = track.kind === 'length' ? track.length : track.max;
    // With no size to be a share of, a percentage is `auto`.
    if (room === undefined && !isFixed(length)) cap = Infinity;
    else limit = Math.max(0, valueAt(length, room ?? 0));
    if (track.kind === 'preferred') min = track.min;
    else if (cap === undefined) min = limit;
  } else if (track.kind === 'capped')
    cap = room === undefined && !isFixed(track.cap) ? Infinity : valueAt(track.cap, room ?? 0);
  else {
    min = track.min;
    if (track.kind === 'content') cap = Infinity;
  }
  const base = typeof min === 'number' ? min : 0;
  const flex = track.kind === 'flex' ? track.flex : undefined;
  return { base, limit: Math.max(base, limit), min, cap, flex, planned: 0, open: false };
}

/** Equal parts of `extra`, none more than its headroom. Returns them, and what is left. */
function shareOut(extra: number, headrooms: readonly number[]): [parts: number[], left: number] {
  const parts = headrooms.map(() => 0);
  if (extra <= 0) return [parts, extra];
  const order = [...headrooms.keys()].sort((a, b) => (headrooms[a] < headrooms[b] ? -1 : 1));
  let left = extra;
  order.forEach((index, done) => {
    parts[index] = Math.max(0, Math.min(headrooms[index], left / (order.length - done)));
    left -= parts[index];
  });
  return [parts, left];
}

/** Grows the bases or the limits of some tracks until each of a group of items fits. */
function accommodate(
  tracks: readonly Sizing[],
  asks: readonly Ask[],
  field: 'base' | 'limit',
  affects: (track: Sizing) => boolean,
  lengthOf: (ask: Ask) => number,
): void {
  const current = (track: Sizing): number => (track[field] === Infinity ? track.base : track[field]);
  const touched = new Set<Sizing>();
  for (const ask of asks) {
    const affected: Sizing[] = [];
    let extra = lengthOf(ask);
    for (let i = ask.from; i < ask.to; i++) {
      extra -= current(tracks[i]);
      if (affects(tracks[i])) affected.push(tracks[i]);
    }
    if (field === 'limit' || extra > 0) for (const track of affected) touched.add(track);
    if (affected.length === 0 || extra <= 0) continue;
    const flex = affected.reduce((sum, track) => sum + (track.flex ?? 0), 0);
    const [parts, left] =
      flex > 0
        ? [affected.map((track) => (extra * (track.flex ?? 0)) / flex), 0]
        : shareOut(
            extra,
            affected.map((track) =>
              track.open || track.limit === Infinity ? Infinity : track.limit - current(track),
            ),
          );
    affected.forEach((track, i) => {
      track.planned = Math.max(track.planned, parts[i] + left / affected.length);
    });
  }
  for (const track of touched) {
    const grown = current(track) + track.planned;
    if (field === 'limit') track.open = track.limit === Infinity;
    track[field] = field === 'limit' ? Math.min(grown, track.cap ?? grown) : grown;
    track.limit = Math.max(track.limit, track.base);
    track.planned = 0;
  }
}

function fitContent(tracks: readonly Sizing[], asks: readonly Ask[], flexible: boolean): void {
  if (asks.length === 0) return;
  const among = (track: Sizing): boolean => (track.flex !== undefined) === flexible;
  // An item across several tracks has no automatic minimum if one of them is flexible.
  const least = (ask: Ask): number => (flexible && ask.to - ask.from > 1 ? 0 : ask.least);
  const most = (ask: Ask): number => ask.most;
  accommodate(tracks, asks, 'base', (track) => among(track) && typeof track.min !== 'number', least);
  accommodate(tracks, asks, 'base', (track) => among(track) && track.min === 'max-content', most);
  if (flexible) return;
  for (const lengthOf of [least, most])
    accommodate(tracks, asks, 'limit', (track) => track.cap !== undefined, lengthOf);
  for (const track of tracks) track.open = false;
}

function sizeOfFraction(tracks: readonly Sizing[], room: number): number {
  for (let flexible = tracks.filter(({ flex }) => flex !== undefined); ;) {
    const left = tracks.reduce((sum, track) => (flexible.includes(track) ? sum : sum - track.base), room);
    const total = flexible.reduce((sum, { flex = 0 }) => sum + flex, 0);
    const fraction = left / Math.max(1, total);
    const kept = flexible.filter(({ flex = 0, base }) => fraction * flex >= base);
    if (kept.length === flexible.length) return Math.max(0, fraction);
    flexible = kept;
  }
}

/**
 * The lines that a browser gives a grid, by the track sizing algorithm of CSS Grid. With no `room`,
 * the grid is as long as its content.
 */
export function sizeTracks(
  template: readonly Track[],
  asks: readonly Ask[],
  room: number | undefined,
): number[] {
  const tracks = template.map((track) => sizingOf(track, room));
  const bySpan: Ask[][] = [];
  const flexing: Ask[] = [];
  for (const ask of asks) {
    const spanned = tracks.slice(ask.from, ask.to);
    if (spanned.some(({ flex }) => flex !== undefined)) flexing.push(ask);
    else if (spanned.some(({ cap }) => cap !== undefined)) (bySpan[spanned.length] ??= []).push(ask);
  }
  bySpan.forEach((group) => fitContent(tracks, group, false));
  fitContent(tracks, flexing, true);

  const headrooms = tracks.map(({ base, limit, flex }) =>
    limit === Infinity || flex !== undefined ? 0 : limit - base,
  );
  const free = tracks.reduce((sum, { base }) => sum - base, room ?? 0);
  const parts = room === undefined ? headrooms : shareOut(free, headrooms)[0];
  tracks.forEach((track, i) => (track.base += parts[i]));

  const fraction =
    room === undefined
      ? Math.max(
          ...tracks.map(({ base, flex }) => (flex === undefined ? 0 : base / Math.max(1, flex))),
          ...flexing.map(({ from, to, most }) => sizeOfFraction(tracks.slice(from, to), most)),
        )
      : sizeOfFraction(tracks, room);
  const lines = [0];
  tracks.forEach(({ base, flex = 0 }, i) => lines.push(lines[i] + Math.max(base, flex * fraction)));
  return lines;
}
