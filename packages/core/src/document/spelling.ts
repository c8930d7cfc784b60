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

/** A number in quotes, with or without `px`. */
export function readNumber(text: string): number | undefined {
  const digits = /^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) ?(?:px)?$/i.exec(
    text.normalize('NFKC').trim().replace('−', '-'),
  )?.[1];
  return digits === undefined ? undefined : Number(digits);
}
