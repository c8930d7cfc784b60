import { VisualFormatError } from './visual-format-error.js';

const SPACE = /\s*/y;

/** A cursor over a format string that skips spaces between tokens. */
export class Scanner {
  readonly text: string;
  position = 0;

  constructor(text: string) {
    this.text = text;
    this.advance(0);
  }

  get done(): boolean {
    return this.position >= this.text.length;
  }

  sees(token: string): boolean {
    return this.text.startsWith(token, this.position);
  }

  takes(token: string): boolean {
    const seen = this.sees(token);
    if (seen) this.advance(token.length);
    return seen;
  }

  /** `pattern` must be sticky. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const token = pattern.exec(this.text)?.[0];
    if (token !== undefined) this.advance(token.length);
    return token;
  }

  fail(reason: string, position = this.position): never {
    throw new VisualFormatError(this.text, position, reason);
  }

  expected(what: string): never {
    const [next] = this.text.slice(this.position, this.position + 2);
    return this.fail(`Expected ${what}, but ${next === undefined ? 'the string ends' : `found "${next}"`}.`);
  }

  private advance(length: number): void {
    SPACE.lastIndex = this.position + length;
    SPACE.test(this.text);
    this.position = SPACE.lastIndex;
  }
}
