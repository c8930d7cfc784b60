import { Track } from '../track.js';
import type { Body, Columns, Lengths } from './body.js';

/** Rows that each hold one item in every column. A row is as long as its longest item. */
export function rowsBody(count: number, columns: Columns, lengths: Lengths, spacing: number): Body {
  const rows = Math.ceil(count / columns.count);
  const pitchOf = (row: number): number => {
    const end = Math.min(count, (row + 1) * columns.count);
    let longest = 0;
    for (let i = row * columns.count; i < end; i++) longest = Math.max(longest, lengths.of(i));
    return longest + spacing;
  };
  const measureAll = (): Track => {
    const pitches = new Float64Array(rows);
    for (let row = 0; row < rows; row++) pitches[row] = pitchOf(row);
    return Track.of(pitches);
  };
  const track = lengths.usual === undefined ? measureAll() : new Track(rows, lengths.usual + spacing);

  return {
    length: () => (rows === 0 ? 0 : track.total - spacing),
    slotOf: (index) => ({
      start: track.startOf(Math.floor(index / columns.count)),
      length: lengths.of(index),
      cross: columns.first + (index % columns.count) * columns.pitch,
      breadth: columns.breadth,
      fitsLength: lengths.fits(index),
      fitsBreadth: false,
    }),
    range: (start, end) => [
      track.indexAt(start) * columns.count,
      Math.min(count, (track.indexAt(end) + 1) * columns.count),
    ],
    update(indices) {
      for (const index of indices) {
        const row = Math.floor(index / columns.count);
        track.set(row, pitchOf(row));
      }
    },
  };
}
