import type { ReactNode } from 'react';

const TOKENS = {
  comment: /\/\/.*|\/\*[^]*?\*\//,
  string: /(?<!\w)(?:'[^'\n]*'|"[^"\n]*"|`[^`]*`)/,
  keyword: /\b(?:const|let|function|return|import|export|from(?= ')|type(?= \w)|interface|if(?= \()|else)\b/,
  name: /\buse[A-Z]\w*|(?<=(?<!\w)<|<\/)[A-Za-z][\w.]*/,
  number: /\b\d[\d.]*\b/,
};
const KINDS = Object.keys(TOKENS);
const ANY_TOKEN = new RegExp(
  Object.values(TOKENS)
    .map(({ source }) => `(${source})`)
    .join('|'),
);

/** Colours TSX at a glance. It only wraps pieces of the text, so a wrong guess costs no more than a colour. */
export function highlight(source: string): ReactNode[] {
  // Splitting gives plain text, then one slot per kind of token, then plain text again.
  return source.split(ANY_TOKEN).map((text, index) => {
    const kind = KINDS[(index % (KINDS.length + 1)) - 1];
    return text && kind ? (
      <span key={index} className={`token-${kind}`}>
        {text}
      </span>
    ) : (
      text
    );
  });
}
