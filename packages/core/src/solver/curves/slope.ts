/**
 * How fast the errors grow, as one weight per level, the most important level first.
 * Slopes compare like words in a dictionary, which is what makes priorities strict.
 *
 * A positive level is a priority. A negative level is a tie-break. `null` is flat.
 */
export type Slope = SlopeEntry | null;

export interface SlopeEntry {
  readonly level: number;
  readonly weight: number;
  readonly rest: Slope;
}

const CANCELLATION = 1e-10;

/** Whether `sum`, of which `part` was one addend, is only rounding noise. */
export function cancels(sum: number, part: number): boolean {
  return Math.abs(sum) <= CANCELLATION * Math.abs(part);
}

/**
 * Keeps only the first tie-break. Each tie-break belongs to one row, so two of them never
 * cancel and the first decides every later comparison.
 */
export function addSlopes(a: Slope, b: Slope): Slope {
  if (a === null) return b;
  if (b === null) return a;
  if (a.level < 0 && b.level < 0) return a.level > b.level ? a : b;
  if (a.level > b.level) return { level: a.level, weight: a.weight, rest: addSlopes(a.rest, b) };
  if (b.level > a.level) return { level: b.level, weight: b.weight, rest: addSlopes(a, b.rest) };
  const weight = a.weight + b.weight;
  const rest = addSlopes(a.rest, b.rest);
  return cancels(weight, a.weight) ? rest : { level: a.level, weight, rest };
}

export function scaleSlope(slope: Slope, factor: number): Slope {
  if (slope === null || factor === 1) return slope;
  return { level: slope.level, weight: slope.weight * factor, rest: scaleSlope(slope.rest, factor) };
}

/** `a - b` from its first level that differs. Its `rest` is the two slopes' remainders. */
export function subtractSlopes(a: Slope, b: Slope): Slope {
  if (b === null) return a;
  if (a === null || b.level > a.level) {
    return { level: b.level, weight: -b.weight, rest: subtractSlopes(a, b.rest) };
  }
  if (a.level > b.level) return { level: a.level, weight: a.weight, rest: subtractSlopes(a.rest, b) };
  const weight = a.weight - b.weight;
  const rest = subtractSlopes(a.rest, b.rest);
  return cancels(weight, a.weight) ? rest : { level: a.level, weight, rest };
}

export function compareSlopes(a: Slope, b: Slope): number {
  for (; a !== null && b !== null; a = a.rest, b = b.rest) {
    if (a.level !== b.level) return a.level > b.level ? a.weight : -b.weight;
    const difference = a.weight - b.weight;
    if (!cancels(difference, a.weight)) return difference;
  }
  if (a !== null) return a.weight;
  return b === null ? 0 : -b.weight;
}
