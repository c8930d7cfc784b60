export { decodeDocument } from './decode.js';
export { DocumentError, type DocumentProblem } from './document-error.js';
export { documentFromFormats } from './document-from-formats.js';
export type { ConstraintDocument, LayoutDocument, ViewDocument } from './layout-document.js';
export { loadLayout, readDocument, type DocumentSource } from './load-layout.js';
export { saveLayout } from './save-layout.js';
