import { LayoutError } from '../errors/layout-error.js';

/** How much of a long line is shown on each side of the caret. */
const CONTEXT = 60;

function pointAt(format: string, position: number): string {
  const lineStart = position === 0 ? 0 : format.lastIndexOf('\n', position - 1) + 1;
  const lineEnd = format.indexOf('\n', position);
  const from = Math.max(lineStart, position - CONTEXT);
  const to = Math.min(lineEnd < 0 ? format.length : lineEnd, position + CONTEXT);
  return `${format.slice(from, to).replace(/\s/g, ' ')}\n${' '.repeat(position - from)}^`;
}

/** A format string that cannot be read. The message shows the string with a caret under the fault. */
export class VisualFormatError extends LayoutError {
  override name = 'VisualFormatError';
  readonly format: string;
  /** An index into `format`. */
  readonly position: number;
  /** The message without the string and the caret. */
  readonly reason: string;

  constructor(format: string, position: number, reason: string) {
    super('invalid-format', `${reason}\n${pointAt(format, position)}`);
    this.format = format;
    this.position = position;
    this.reason = reason;
  }
}
