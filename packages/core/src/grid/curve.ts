/** A length that follows the size of its container: a line that may bend. */
export interface Curve {
  readonly px: number;
  readonly share: number;
  /** The container's size at each bend, and how much the slope changes there. */
  readonly bends: readonly (readonly [at: number, by: number])[];
}

export function fixed(px: number): Curve {
  return { px, share: 0, bends: [] };
}

export function isFixed({ share, bends }: Curve): boolean {
  return share === 0 && bends.length === 0;
}

export function valueAt({ px, share, bends }: Curve, size: number): number {
  let value = px + share * size;
  for (const [at, by] of bends) if (size > at) value += by * (size - at);
  return value;
}

/** Its slope in a large container. */
export function finalSlope({ share, bends }: Curve): number {
  return bends.reduce((slope, [, by]) => slope + by, share);
}

/** The curve through some points, whose sizes do not fall. */
export function curveThrough(sizes: readonly number[], values: readonly number[]): Curve {
  const bends: [number, number][] = [];
  let [share, slope, last] = [0, NaN, 0];
  for (let i = 1; i < sizes.length; i++) {
    if (sizes[i] - sizes[last] < 0.5) continue;
    const exact = (values[i] - values[last]) / (sizes[i] - sizes[last]);
    const next = Math.abs(exact) < 1e-6 ? 0 : exact;
    if (Number.isNaN(slope)) share = slope = next;
    else if (Math.abs(next - slope) > 1e-4) {
      bends.push([sizes[last], next - slope]);
      slope = next;
    }
    last = i;
  }
  return { px: values[0] - share * sizes[0], share, bends };
}

export function printNumber(value: number, digits = 3): string {
  return `${+value.toFixed(digits)}`;
}

export function printPixels(length: number): string {
  return `${printNumber(length)}px`;
}

function printLine(px: number, share: number): string {
  const percent = `${printNumber(share * 100, 4)}%`;
  if (Math.abs(share) < 1e-6) return printPixels(px);
  return Math.abs(px) < 1e-3 ? percent : `${percent} ${px < 0 ? '-' : '+'} ${printPixels(Math.abs(px))}`;
}

export function printCurve(curve: Curve): string {
  const { px, share, bends } = curve;
  const first = printLine(px, share);
  if (bends.length === 0) return first.includes(' ') ? `calc(${first})` : first;
  const [[at, by], other] = bends;
  const second = printLine(px - by * at, share + by);
  if (other === undefined) return `${by > 0 ? 'max' : 'min'}(${first}, ${second})`;
  if (bends.length === 2 && share === 0 && by > 0 && Math.abs(finalSlope(curve)) < 1e-6)
    return `clamp(${first}, ${second}, ${printPixels(valueAt(curve, other[0]))})`;
  const ramps = bends.map(
    ([from, change]) =>
      `${change < 0 ? '-' : '+'} ${printNumber(Math.abs(change), 6)} * max(0px, 100% - ${printPixels(from)})`,
  );
  return `calc(${first} ${ramps.join(' ')})`;
}
