/** The text after a few random deletions, insertions, repeats and swaps. */
export function mutate(text, pieces, { int, pick }) {
  for (let edits = int(1, 3); edits > 0; edits--) {
    const from = int(0, text.length);
    const to = Math.min(text.length, from + int(1, 6));
    const [before, middle, after] = [text.slice(0, from), text.slice(from, to), text.slice(to)];
    text =
      before +
      pick(['', pick(pieces), pick(pieces) + middle, middle + middle, [...middle].reverse().join('')]) +
      after;
  }
  return text;
}

export function babble(pieces, { int, pick }) {
  return Array.from({ length: int(0, 14) }, () => pick(pieces)).join('');
}
