import { minus, offsetOf, SAME } from './series.js';
import { curveOf, between, lengthOf, temperOf, type Field, type Strip } from './strip.js';

/**
 * Only `fr` makes two tracks equal, and it takes all the room. So views that are each as wide as the
 * widest of them share one track, and are shifted out of it by whole widths.
 */
export function withTwins(field: Field): Field | undefined {
  const candidates = field.strips.filter(
    (strip) =>
      strip.role === 'item' &&
      temperOf(strip) === 'elastic' &&
      curveOf(between(strip.start, strip.end), field) === undefined,
  );
  const isHeld = ({ start, end }: Strip): number => Number([start, end].some((edge) => curveOf(edge, field)));
  candidates.sort((a, b) => isHeld(b) - isHeld(a));
  const moved = new Map<Strip, Strip>();
  candidates.forEach((strip, i) => {
    const length = lengthOf(strip);
    const other = length.findIndex((own) => Math.abs(own - length[0]) > 1);
    for (const host of candidates.slice(0, i)) {
      if (moved.has(host) || host.within !== strip.within) continue;
      if (Math.abs(offsetOf(length, lengthOf(host)) ?? 1) > SAME) continue;
      const distance = minus(strip.start.mixed, host.start.mixed);
      const share = Math.round((distance[other] - distance[0]) / (length[other] - length[0]));
      const px = offsetOf(
        distance,
        length.map((own) => own * share),
      );
      if (share === 0 || px === undefined) continue;
      moved.set(strip, { ...strip, start: host.start, end: host.end, shift: { px, share, bends: [] } });
      return;
    }
  });
  return moved.size === 0
    ? undefined
    : { ...field, strips: field.strips.map((strip) => moved.get(strip) ?? strip) };
}
