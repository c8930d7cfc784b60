import { offsetOf, type Series } from './series.js';
import { between, type Edge, type Field } from './strip.js';

/**
 * Columns side by side have rows that cross, whichever is taller. Here the edges that move together
 * while all content is equally tall are made one, so that the columns share their rows.
 */
export function withRowsAbreast(field: Field): Field {
  const { size, strips, even } = field;
  const evenly = ({ mixed }: Edge): Series => mixed.filter((_, t) => even[t]);
  const origin = between(size, size);
  const edges = [origin, size];
  const merge = (edge: Edge): Edge => {
    if (edges.some((other) => offsetOf(edge.mixed, other.mixed) !== undefined)) return edge;
    for (const other of edges) {
      const offset = offsetOf(evenly(edge), evenly(other));
      if (offset !== undefined) return between(origin, other, offset);
    }
    edges.push(edge);
    return edge;
  };
  const merged = strips.map((strip) => ({ ...strip, start: merge(strip.start), end: merge(strip.end) }));
  return { ...field, strips: merged, counts: even, crushed: [] };
}
