/** Longer names are not compared: the comparison is quadratic, and they are not typed by hand. */
const LONGEST_COMPARED = 64;

/** Insertions, deletions, substitutions and swaps of neighbours that turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1])
        row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    older = previous;
    previous = row;
  }
  return previous[b.length];
}

/** ` Did you mean "title"?`, or nothing if no candidate is near enough to be a likely slip. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  if (name.length > LONGEST_COMPARED) return '';
  let nearest: string | undefined;
  let best = Math.max(1, Math.floor(name.length / 3)) + 1;
  for (const candidate of candidates) {
    if (candidate !== name && candidate.normalize() === name.normalize()) {
      return ` There is "${candidate}", the same letters in another Unicode form.`;
    }
    if (Math.abs(candidate.length - name.length) >= best) continue;
    const distance = editDistance(name.toLowerCase(), candidate.toLowerCase());
    if (distance >= best) continue;
    nearest = candidate;
    best = distance;
  }
  return nearest === undefined ? '' : ` Did you mean "${nearest}"?`;
}
