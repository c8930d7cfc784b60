import { LARGEST_FORMAT } from './limits.js';
import { VisualFormatError } from './visual-format-error.js';

/** Spaces and a comment, up to the end of the line. */
const SPACE = /[^\S\n\r\u2028\u2029]*(?:\/\/.*)?/y;
export const NAME = /[\p{ID_Start}_$][\p{ID_Continue}$\u200c\u200d]*/uy;

/** A cursor over a format string that skips spaces and comments between tokens. */
export class Scanner {
  readonly text: string;
  position = 0;
  /** Where the last token ended. */
  end = 0;
  /** How many views and values have been read. */
  size = 0;

  constructor(text: string) {
    this.text = text;
    this.advance(0);
  }

  get atLineEnd(): boolean {
    return !this.sees(/./y);
  }

  /** Patterns must be sticky. */
  sees(pattern: RegExp): boolean {
    pattern.lastIndex = this.position;
    return pattern.test(this.text);
  }

  takes(token: string): boolean {
    const seen = this.text.startsWith(token, this.position);
    if (seen) this.advance(token.length);
    return seen;
  }

  match(pattern: RegExp): string | undefined {
    if (!this.sees(pattern)) return undefined;
    const token = this.text.slice(this.position, pattern.lastIndex);
    this.advance(token.length);
    return token;
  }

  grow(count: number): void {
    if ((this.size += count) > LARGEST_FORMAT)
      this.fail(`A format may hold at most ${LARGEST_FORMAT} views and values.`);
  }

  name(what: string): string {
    return this.match(NAME) ?? this.expected(what);
  }

  close(token: string, what: string): void {
    if (!this.takes(token)) this.expected(`"${token}" to close the ${what}`);
  }

  fail(reason: string, position = this.position): never {
    throw new VisualFormatError(this.text, position, reason);
  }

  expected(what: string): never {
    const [next] = this.text.slice(this.position, this.position + 2);
    const found = this.atLineEnd ? `the ${next ? 'line' : 'string'} ends` : `found "${next}"`;
    return this.fail(`Expected ${what}, but ${found}.`);
  }

  private advance(length: number): void {
    SPACE.lastIndex = this.end = this.position + length;
    SPACE.test(this.text);
    this.position = SPACE.lastIndex;
  }
}
