/** One length, as it came out in each trial. */
export type Series = readonly number[];

/** Lengths that differ by less are the same. */
export const SAME = 0.01;

export function minus(a: Series, b: Series): number[] {
  return a.map((value, i) => value - b[i]);
}

export function mean(series: Series): number {
  return series.reduce((sum, value) => sum + value, 0) / series.length;
}

export function isConstant(series: Series): boolean {
  return series.every((value) => Math.abs(value - series[0]) < SAME);
}

/** `a - b`, if that is always the same. */
export function offsetOf(a: Series, b: Series): number | undefined {
  const offset = a[0] - b[0];
  return a.every((value, i) => Math.abs(value - b[i] - offset) < SAME) ? offset : undefined;
}

/** The least value, if more than one trial has it, as then something holds it there. */
export function floorOf(series: Series): number | undefined {
  const least = Math.min(...series);
  return series.filter((value) => value < least + SAME).length > 1 ? least : undefined;
}

/** `a - b`, if that is the same in two trials out of three. */
export function usualOffsetOf(a: Series, b: Series): number | undefined {
  const offsets = minus(a, b).sort((x, y) => x - y);
  const middle = offsets[offsets.length >> 1];
  return offsets.filter((offset) => Math.abs(offset - middle) < SAME).length * 3 >= offsets.length * 2
    ? middle
    : undefined;
}
