/**
 * The margins that put some gaps between views in equal cells that touch. Each view takes an equal
 * part of the gaps out of its cell, and is shifted to where it belongs.
 */
export function marginsInEqualCells(gaps: readonly number[]): [before: number, after: number][] {
  const part = gaps.reduce((sum, gap) => sum + gap, 0) / (gaps.length + 1);
  let shift = 0;
  return [part, ...gaps].map((gap) => [(shift += gap - part), part - shift]);
}
