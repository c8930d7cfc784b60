/** Everything that the playground shows, which is what a link holds. */
export interface Sketch {
  /** Format strings, one a line, or a JSON document. */
  readonly text: string;
  /** Without it, the document's own. */
  readonly direction?: 'ltr' | 'rtl';
  /** Without it, the preview is as wide as there is room for. */
  readonly width?: number;
  /** Without it, the preview is as tall as its content. */
  readonly height?: number;
}

/** Characters of text, and pixels of a side. */
export const LONGEST_TEXT = 500_000;
export const LONGEST_SIDE = 10_000;

/** What is read again on every edit must stay quick, so these are below a document's own limits. */
export const MOST_VIEWS = 2000;
export const MOST_CONSTRAINTS = 20_000;

export function overLimit(what: string, count: number, unit: string, limit: number): string {
  return `${what} has ${count.toLocaleString('en')} ${unit}, and the playground's limit is ${limit.toLocaleString('en')}.`;
}

/** An error's message as the playground shows it. */
export function messageOf(error: unknown): string {
  return (error instanceof Error ? error.message : String(error)).replace('[mortise] ', '');
}
