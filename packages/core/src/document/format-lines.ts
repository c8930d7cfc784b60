import { LARGEST_FORMAT, LONGEST_RANGE } from '../format/limits.js';
import { parseVisualFormat } from '../format/parse.js';
import type { VisualFormat } from '../format/syntax.js';
import type { Path } from './path.js';
import type { Problems } from './problems.js';

/** How many views and values a document's formats may hold in all, with their ranges spelt out. */
const LARGEST_IN_ALL = 3 * LARGEST_FORMAT;

/** What a faulty line may have cost to read. */
function sizeAtMost(line: string): number {
  let size = line.length;
  for (const [, last] of line.matchAll(/\.\.\s*(\d+)/g)) size += Math.min(Number(last), LONGEST_RANGE);
  return Math.min(size, LARGEST_FORMAT);
}

/** A line of a format, with where it starts in the string at `path`. */
export interface FormatLine {
  readonly path: Path;
  readonly offset: number;
  readonly format: VisualFormat;
}

/** Parses a document's formats a line at a time, so that each line can report a fault. */
export function lineParser(problems: Problems): (text: string, path: Path) => FormatLine[] {
  let size = 0;
  return (text, path) => {
    const lines: FormatLine[] = [];
    // A blank string is read as one line, which is a fault.
    for (const { 0: line, index: offset } of text.matchAll(text.trim() === '' ? /^/g : /\S.*/g)) {
      const format = problems.attempt(path, () => parseVisualFormat(line), offset);
      if ((size += format?.size ?? sizeAtMost(line)) > LARGEST_IN_ALL) {
        const message = `the formats hold more than ${LARGEST_IN_ALL} views and values, ranges included, which is the limit.`;
        problems.refuse(path, message, 'limit', offset);
      }
      if (format && format.lines.length > 0) lines.push({ path, offset, format });
    }
    return lines;
  };
}
