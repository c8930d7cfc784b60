import { isFixed, valueAt, type Curve } from './curve.js';
import type { Place } from './place.js';
import { sizeTracks, type Ask } from './size-tracks.js';
import type { Field, Strip } from './strip.js';
import type { Track } from './track.js';

/** One axis of a grid in CSS. */
export interface Template {
  readonly field: Field;
  readonly tracks: readonly Track[];
  /** The field's strips but for its guides, and the place of each. */
  readonly strips: readonly Strip[];
  readonly places: readonly Place[];
}

/** A share counts for nothing while there is no area to take it of. */
function bounded(length: number, { least, most }: Strip, area?: number): number {
  const at = (bound: Curve | undefined, otherwise: number): number =>
    bound && (area !== undefined || isFixed(bound)) ? valueAt(bound, area ?? 0) : otherwise;
  return Math.max(at(least, 0), Math.min(length, at(most, Infinity)));
}

/** The grid's lines with the content of one trial. */
export function linesIn(
  { tracks, strips, places }: Template,
  trial: number,
  room: number | undefined,
): number[] {
  const asks: Ask[] = [];
  places.forEach(({ from, to, before, after, length }, i) => {
    const strip = strips[i];
    if (strip.role !== 'item' || length === 'mute') return;
    const margins = valueAt(before, 0) + valueAt(after, 0);
    const most = typeof length === 'number' ? length : bounded(strip.natural[trial], strip);
    const least = length === 'fit' ? bounded(strip.floor[trial], strip) : most;
    if (most + margins > 0) asks.push({ from, to, least: least + margins, most: most + margins });
  });
  return sizeTracks(tracks, asks, room);
}

/** How far CSS puts each strip's start and end from where the solver did, and last the grid's own. */
export function missesIn(template: Template, trial: number): [start: number, end: number][] {
  const { field, strips, places } = template;
  const size = field.size.mixed[trial];
  const lines = linesIn(template, trial, field.fitted ? undefined : size);
  const misses = places.map(({ from, to, align, before, after, length }, i): [number, number] => {
    const strip = strips[i];
    const area = lines[to] - lines[from];
    const low = lines[from] + valueAt(before, area);
    const room = lines[to] - valueAt(after, area) - low;
    const natural = strip.natural[trial];
    const wanted =
      align === 'stretch'
        ? room
        : length === 'fit' && field.axis === 'horizontal'
          ? Math.min(natural, room)
          : natural;
    const own = typeof length === 'number' ? length : bounded(wanted, strip, area);
    const start = low + (room - own) * (align === 'center' ? 0.5 : align === 'end' ? 1 : 0);
    return [start - strip.start.mixed[trial], start + own - strip.end.mixed[trial]];
  });
  return [...misses, [0, field.fitted ? lines[lines.length - 1] - size : 0]];
}
