import { firstWhere } from '../first-where.js';
import { Track } from '../track.js';
import { LOOKAHEAD, SLACK, type Body, type Columns, type Lengths } from './body.js';
import { UpwardGrowth } from './upward-growth.js';

/** A seam lies this many rows past the first unmeasured item, so that it is mended before it is seen. */
const SEAM_ROWS = 8;

/**
 * Each item goes at the end of the shortest column. So no item starts before an earlier one, and
 * the track can hold the step from each start to the next.
 */
export function masonryBody(count: number, columns: Columns, lengths: Lengths, spacing: number): Body {
  const columnOf = new Uint16Array(count);
  /** Each item's length when it was placed. */
  const placed = new Float64Array(count);
  const ends = new Float64Array(columns.count);
  let longest = 0;

  /** Adds an item to `ends`, no earlier than `floor`, and returns its start. */
  function place(index: number, floor: number): number {
    let column = 0;
    for (let c = 1; c < ends.length; c++) if (ends[c] < ends[column] - SLACK) column = c;
    const start = Math.max(floor, ends[column]);
    const length = (placed[index] = lengths.of(index));
    longest = Math.max(longest, length);
    columnOf[index] = column;
    ends[column] = start + length + spacing;
    return start;
  }

  /** Sets `ends` to what they were before an item was placed. */
  function rewindTo(index: number): void {
    const seen = new Set<number>();
    ends.fill(0);
    for (let i = index - 1; i >= 0 && seen.size < ends.length; i--) {
      if (seen.has(columnOf[i])) continue;
      seen.add(columnOf[i]);
      ends[columnOf[i]] = track.startOf(i + 1) + placed[i] + spacing;
    }
  }

  const steps = new Float64Array(count);
  for (let i = 0, previous = 0; i < count; i++) {
    const start = place(i, previous);
    steps[i] = start - previous;
    previous = start;
  }
  const track = Track.of(steps);
  let end = Math.max(...ends);
  let growth: UpwardGrowth | null = null;
  let firstGuess = 0;

  function placeAgain(indices: readonly number[]): void {
    let next = 0;
    for (const changed of indices) {
      if (changed < next) continue;
      rewindTo(changed);
      let previous = track.startOf(changed);
      for (next = changed; next < count && (next < changed + LOOKAHEAD || !lengths.isGuess(next)); next++) {
        const start = place(next, previous);
        track.set(next, start - previous);
        previous = start;
      }
      if (next < count) track.set(next, Math.max(...ends) - previous);
    }
    rewindTo(count);
    end = Math.max(...ends);
  }

  const startOf = (index: number): number =>
    track.startOf(index + 1) + (growth?.offsetOf(index, columnOf[index]) ?? 0);

  return {
    length: () => (count === 0 ? 0 : end + (growth?.room ?? 0) - spacing),
    slotOf: (index) => ({
      start: startOf(index),
      length: lengths.of(index),
      cross: columns.first + columnOf[index] * columns.pitch,
      breadth: columns.breadth,
      fitsLength: lengths.fits(index),
      fitsBreadth: false,
    }),
    range(from, to) {
      if (growth === null) return [track.indexAt(from - longest), track.indexAt(to + SLACK)];
      const disorder = growth.spread + longest;
      const firstPast = (offset: number): number => firstWhere(count, (i) => startOf(i) > offset);
      return [firstPast(from - longest - disorder), firstPast(to + disorder)];
    },
    update(indices, inView) {
      while (firstGuess < (indices[0] ?? 0) && !lengths.isGuess(firstGuess)) firstGuess++;
      const seam = growth?.seam ?? firstGuess + SEAM_ROWS * columns.count;
      const isAbove = (index: number): boolean =>
        index < (inView.find((other) => columnOf[other] === columnOf[index]) ?? inView[0]);
      const above = indices.filter(isAbove);
      const below = indices.filter((index) => !isAbove(index));
      if (above[0] < seam || below[0] <= Math.max(growth?.last ?? -1, above.at(-1) ?? -1)) {
        const all = [...indices, ...(growth?.indices ?? [])].sort((a, b) => a - b);
        growth = null;
        return placeAgain(all);
      }
      for (const index of above) {
        growth ??= new UpwardGrowth(count, columns.count, seam);
        growth.set(index, columnOf[index], lengths.of(index) - placed[index]);
        longest = Math.max(longest, lengths.of(index));
      }
      placeAgain(below);
    },
  };
}
