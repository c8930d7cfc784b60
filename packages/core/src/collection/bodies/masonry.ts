import { Track } from '../track.js';
import { LOOKAHEAD, SLACK, type Body, type Columns, type Lengths } from './body.js';

/**
 * Each item goes at the end of the shortest column. So no item starts before an earlier one, and
 * the track can hold the step from each start to the next.
 */
export function masonryBody(count: number, columns: Columns, lengths: Lengths, spacing: number): Body {
  const columnOf = new Uint16Array(count);
  const ends = new Float64Array(columns.count);
  let longest = 0;

  /** Adds an item to `ends`, no earlier than `floor`, and returns its start. */
  function place(index: number, floor: number): number {
    let column = 0;
    for (let c = 1; c < ends.length; c++) if (ends[c] < ends[column] - SLACK) column = c;
    const start = Math.max(floor, ends[column]);
    const length = lengths.of(index);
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
      ends[columnOf[i]] = track.startOf(i + 1) + lengths.of(i) + spacing;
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

  return {
    length: () => (count === 0 ? 0 : end - spacing),
    slotOf: (index) => ({
      start: track.startOf(index + 1),
      length: lengths.of(index),
      cross: columns.first + columnOf[index] * columns.pitch,
      breadth: columns.breadth,
      fitsLength: lengths.fits(index),
      fitsBreadth: false,
    }),
    range: (from, to) => [track.indexAt(from - longest), track.indexAt(to + SLACK)],
    update(indices) {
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
    },
  };
}
