/** A seeded generator (a 32-bit linear congruence with an output mix). */
export function seeded(seed) {
  let state = Math.imul(seed + 1, 2654435761);
  const next = () => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0;
    const mixed = Math.imul(state ^ (state >>> 16), 2246822519);
    return ((mixed ^ (mixed >>> 13)) >>> 0) / 2 ** 32;
  };
  const int = (from, to) => from + Math.floor(next() * (to - from + 1));
  return { next, int, chance: (p) => next() < p, pick: (items) => items[int(0, items.length - 1)] };
}

/** The seeds of a property test. `SOAK=20` runs twenty times as many. */
export function seeds(count) {
  return Array.from({ length: count * Number(process.env.SOAK ?? 1) }, (_, seed) => seed);
}
