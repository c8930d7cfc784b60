import { LayoutError } from '../errors/layout-error.js';
import { didYouMean } from '../errors/nearest-name.js';
import type { NameNode } from './syntax.js';
import { VisualFormatError } from './visual-format-error.js';

/** One line of a format string, as the place that errors point into. */
export class Site {
  readonly text: string;
  readonly line: string;

  constructor(text: string, line: string) {
    this.text = text;
    this.line = line;
  }

  fail(position: number, reason: string): never {
    throw new VisualFormatError(this.text, position, reason);
  }

  unknown({ name, position }: NameNode, what: string, candidates: Iterable<string>): never {
    const format = this.line.length > 80 ? 'the format' : `"${this.line}"`;
    return this.fail(position, `"${name}" in ${format} is not ${what}.${didYouMean(name, candidates)}`);
  }

  /** Gives a position to the errors of the model's own checks. */
  checked<Result>(position: number, make: () => Result): Result {
    try {
      return make();
    } catch (error) {
      if (error instanceof LayoutError && !(error instanceof VisualFormatError))
        this.fail(position, error.message.replace('[mortise] ', ''));
      throw error;
    }
  }
}
