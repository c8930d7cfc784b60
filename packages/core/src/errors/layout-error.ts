export type LayoutErrorCode =
  | 'invalid-number'
  | 'invalid-priority'
  | 'invalid-argument'
  | 'mixed-axes'
  | 'duplicate-name'
  | 'unknown-name'
  | 'foreign-view'
  | 'removed'
  | 'parent-cycle'
  | 'invalid-stack'
  | 'invalid-format'
  | 'invalid-document'
  | 'limit';

/** Bad input. The call that throws it has changed nothing. */
export class LayoutError extends Error {
  override name = 'LayoutError';
  readonly code: LayoutErrorCode;

  constructor(code: LayoutErrorCode, message: string) {
    super(`[mortise] ${message}`);
    this.code = code;
  }
}
