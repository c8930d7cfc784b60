import { LayoutError, type LayoutErrorCode } from '../errors/layout-error.js';
import { VisualFormatError } from '../format/visual-format-error.js';
import { DocumentError, type DocumentProblem } from './document-error.js';
import { MOST_PROBLEMS } from './limits.js';
import type { Part } from './locate.js';
import { printPath, type Path } from './path.js';

/** A message may quote a name of any length. */
const LONGEST_MESSAGE = 400;

/** Gathers what is wrong with a document, so that it can all be reported at once. */
export class Problems {
  /** How many it has heard of, repeats included. */
  count = 0;
  private readonly found: DocumentProblem[] = [];
  private readonly describe: (path: Path, part: Part) => Partial<DocumentProblem>;

  /** `describe` gives a problem its place in the text, if there is a text. */
  constructor(describe: Problems['describe'] = () => ({})) {
    this.describe = describe;
  }

  readonly add = (path: Path, message: string, part?: Part): void => {
    this.note(path, message, part);
    if (++this.count < MOST_PROBLEMS) return;
    const { position, end, line, column } = this.found[this.found.length - 1];
    this.found.push({
      path: '',
      message: `reading stopped after ${MOST_PROBLEMS} problems.`,
      position,
      end,
      line,
      column,
    });
    this.check();
  };

  /** A problem past which nothing can be read. */
  refuse(path: Path, message: string, code?: LayoutErrorCode, part?: Part): never {
    this.note(path, message, part);
    throw new DocumentError(this.found, code);
  }

  /** Notes the model's own error, if there is one. A format's position counts from `offset`. */
  attempt<Result>(path: Path, run: () => Result, offset = 0): Result | undefined {
    try {
      return run();
    } catch (error) {
      return this.caught(path, error, offset);
    }
  }

  caught(path: Path, error: unknown, offset = 0): undefined {
    if (!(error instanceof LayoutError) || error instanceof DocumentError) throw error;
    if (error instanceof VisualFormatError) this.add(path, error.reason, offset + error.position);
    else this.add(path, error.message.replace('[mortise] ', ''));
  }

  check(): void {
    if (this.count > 0)
      throw new DocumentError(this.found.sort((a, b) => (a.position ?? 0) - (b.position ?? 0)));
  }

  private note(path: Path, message: string, part: Part): void {
    const half = LONGEST_MESSAGE / 2;
    const short =
      message.length > LONGEST_MESSAGE ? `${message.slice(0, half)}…${message.slice(-half)}` : message;
    const problem = { path: printPath(path), message: short, ...this.describe(path, part) };
    // A fault in a group is met again by each line that names the group.
    const text = JSON.stringify(problem);
    if (!this.found.some((other) => JSON.stringify(other) === text)) this.found.push(problem);
  }
}
