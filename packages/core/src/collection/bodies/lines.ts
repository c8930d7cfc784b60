import { Track } from '../track.js';
import { LOOKAHEAD, SLACK, type Body, type Lengths, type Slot } from './body.js';
import { spaceLine, type LineRules } from './line-spacing.js';

/** Lines that take items while they fit. In the track, a line's first item stands for all of it. */
export function linesBody(count: number, breadths: Lengths, lengths: Lengths, rules: LineRules): Body {
  const { room, itemSpacing, lineSpacing } = rules;
  const startsLine = new Uint8Array(count);
  let cached: { first: number; slots: Slot[] } = { first: 0, slots: [] };

  /** The line from `first`: the item after its last, and its length. */
  function fill(first: number, limit: number): { end: number; length: number } {
    let used = breadths.of(first);
    let length = lengths.of(first);
    let end = first + 1;
    for (; end < limit; end++) {
      used += itemSpacing + breadths.of(end);
      if (used > room + SLACK) break;
      length = Math.max(length, lengths.of(end));
    }
    return { end, length };
  }

  function firstOnLine(index: number): number {
    while (index > 0 && startsLine[index] === 0) index--;
    return index;
  }

  function endOfLine(index: number): number {
    do index++;
    while (index < count && startsLine[index] === 0);
    return Math.min(count, index);
  }

  function placeLine(first: number): Slot[] {
    const end = endOfLine(first);
    const sizes = Array.from({ length: end - first }, (_, i) => [
      breadths.of(first + i),
      lengths.of(first + i),
    ]);
    const longest = sizes.reduce((most, [, length]) => Math.max(most, length), 0);
    const spacing = spaceLine(rules, {
      count: sizes.length,
      filled: sizes.reduce((sum, [breadth]) => sum + breadth, 0),
      isLast: end === count,
      allEqual: sizes.every(([breadth, length]) => breadth === sizes[0][0] && length === sizes[0][1]),
    });
    const start = track.startOf(first);
    let next = spacing.first;
    return sizes.map(([breadth, length], i) => {
      const cross = next;
      next += breadth + spacing.gap;
      return {
        start: start + (longest - length) / 2,
        length,
        cross,
        breadth,
        fitsLength: lengths.fits(first + i),
        fitsBreadth: breadths.fits(first + i),
      };
    });
  }

  /** Breaks lines again from before an item until they fall as they did. Returns where it stopped. */
  function rebreak(changed: number): number {
    let first = firstOnLine(Math.max(0, changed - 1));
    let limit = count;
    do {
      const next = endOfLine(first);
      if (next > changed + LOOKAHEAD && next < count && breadths.isGuess(next)) limit = next;
      const { end, length } = fill(first, limit);
      for (let i = first; i < end; i++) {
        if (i === first || startsLine[i] === 1) track.set(i, i === first ? length + lineSpacing : 0);
        startsLine[i] = i === first ? 1 : 0;
      }
      first = end;
    } while (first < count && (first <= changed || startsLine[first] === 0));
    return first;
  }

  const pitches = new Float64Array(count);
  for (let first = 0; first < count;) {
    const { end, length } = fill(first, count);
    startsLine[first] = 1;
    pitches[first] = length + lineSpacing;
    first = end;
  }
  const track = Track.of(pitches);

  return {
    length: () => (count === 0 ? 0 : track.total - lineSpacing),
    slotOf(index) {
      if (index < cached.first || index >= cached.first + cached.slots.length) {
        const first = firstOnLine(index);
        cached = { first, slots: placeLine(first) };
      }
      return cached.slots[index - cached.first];
    },
    range: (start, end) => [track.indexAt(start), endOfLine(track.indexAt(end))],
    update(indices) {
      cached = { first: 0, slots: [] };
      let done = 0;
      for (const index of indices) if (index >= done) done = rebreak(index);
    },
  };
}
