/** What is left of a word without its case and separators, so that `center_x` matches `centerX`. */
export function fold(word: string): string {
  return word
    .normalize('NFKC')
    .replace(/[-_\s]/g, '')
    .toLowerCase();
}

const SYNONYMS = new Map([
  ['=', '=='],
  ['≤', '<='],
  ['≥', '>='],
]);

/** The choice that a word spells, however loosely. */
export function respell(word: string, choices: readonly string[]): string | undefined {
  if (choices.includes(word)) return word;
  const folded = SYNONYMS.get(word.trim()) ?? fold(word);
  return choices.find((choice) => fold(choice) === folded);
}

/** A number in quotes, and its unit in lower case, which is empty if it has none. */
export function readQuantity(text: string): { amount: number; unit: string } | undefined {
  const match = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) ?([a-z%]*)$/.exec(
    text.normalize('NFKC').trim().replace('−', '-').toLowerCase(),
  );
  return match ? { amount: Number(match[1]), unit: match[2] } : undefined;
}

/** A number in quotes, with or without `px`. */
export function readNumber(text: string): number | undefined {
  const quantity = readQuantity(text);
  return quantity?.unit === '' || quantity?.unit === 'px' ? quantity.amount : undefined;
}

/** A length in rem, in its clean spelling. */
export function readRem(text: string): string | undefined {
  const quantity = readQuantity(text);
  return quantity?.unit === 'rem' ? `${quantity.amount}rem` : undefined;
}
