import { LayoutError, type LayoutErrorCode } from '../errors/layout-error.js';

/** One fault in a document. Where the source was text or bytes, it has a place in the text. */
export interface DocumentProblem {
  /** Such as `views.title.hugging.horizontal`. It is empty for a fault in the text as a whole. */
  readonly path: string;
  /** Such as `expected a number, found true`. */
  readonly message: string;
  /** The indices at which the fault starts and ends. */
  readonly position?: number;
  readonly end?: number;
  /** Counted from 1. */
  readonly line?: number;
  readonly column?: number;
}

function print({ path, message, line, column }: DocumentProblem): string {
  return `${path && `${path}: `}${message}${line === undefined ? '' : ` (line ${line}, column ${column})`}`;
}

/** A document that cannot be read. The message lists every problem. */
export class DocumentError extends LayoutError {
  override name = 'DocumentError';
  readonly problems: readonly DocumentProblem[];
  /** That of the first problem. */
  readonly position: number | undefined;

  constructor(problems: readonly DocumentProblem[], code: LayoutErrorCode = 'invalid-document') {
    const count = problems.length === 1 ? 'a problem' : `${problems.length} problems`;
    super(code, [`The document has ${count}:`, ...problems.map(print)].join('\n  '));
    this.problems = problems;
    this.position = problems[0].position;
  }
}
