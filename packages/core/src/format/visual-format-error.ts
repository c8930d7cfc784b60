import { LayoutError } from '../errors/layout-error.js';

/** How much of a long line is shown on each side of the caret. */
const CONTEXT = 60;

function pointAt(format: string, position: number): string {
  const before = format.slice(Math.max(0, position - CONTEXT), position).replace(/^[^]*[\n\r]/, '');
  const after = format.slice(position, position + CONTEXT).replace(/[\n\r][^]*/, '');
  return `${(before + after).replace(/\s/g, ' ')}\n${' '.repeat(before.length)}^`;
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
