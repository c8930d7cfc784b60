const LINE_WIDTH = 100;

export const IDENTIFIER = /[\p{ID_Start}_$][\p{ID_Continue}$]*/gu;

export function isIdentifier(text: string): boolean {
  return text.match(IDENTIFIER)?.[0] === text;
}

/** A string literal that is safe in a `<script>`, and hides nothing from a reader. */
export function quote(text: string): string {
  const escaped = text.replace(/['\\]|<(?=[/!])|[\p{C}\p{Zl}\p{Zp}]/gu, (character) =>
    /['\\]/.test(character) ? `\\${character}` : `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
  return `'${escaped}'`;
}

/** Written plainly or in quotes, `__proto__` would set the prototype. */
export function property(key: string, value: string): string {
  if (key === '__proto__') return `[${quote(key)}]: ${value}`;
  return key === value && isIdentifier(key) ? key : `${isIdentifier(key) ? key : quote(key)}: ${value}`;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

/** Items on one line where they fit, and otherwise one to a line. */
export function list([open, close]: '()' | '[]' | '{}', items: readonly string[]): string {
  const line = items.join(', ');
  const fits = line.length < LINE_WIDTH - 24 && !line.includes('\n');
  if (!fits) return `${open}\n${indent(items.map((item) => `${item},`).join('\n'))}\n${close}`;
  return open === '{' && line !== '' ? `{ ${line} }` : open + line + close;
}

/** The properties of plain data, leaving out those that are undefined. */
export function properties(value: object): string[] {
  return Object.entries(value).flatMap(([key, inner]) =>
    inner === undefined ? [] : property(key, literal(inner)),
  );
}

export function literal(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (Array.isArray(value)) return list('[]', value.map(literal));
  return typeof value === 'object' && value !== null ? list('{}', properties(value)) : String(value);
}

/** A call. A last argument of `{}` is left out. */
export function call(callee: string, ...args: string[]): string {
  const given = args.at(-1) === '{}' ? args.slice(0, -1) : args;
  const hugs = given.slice(0, -1).every((each) => !each.includes('\n')) && given.at(-1)?.includes('\n');
  return callee + (hugs || given.length === 1 ? `(${given.join(', ')})` : list('()', given));
}
