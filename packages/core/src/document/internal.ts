// What @mortise/react needs to render a document. Nothing here may load the schema or the JSON parser.
export { describeEquation, describeSide, isFormat } from './equation.js';
export { VERSION as DOCUMENT_VERSION, type LayoutDocument } from './layout-document.js';
export { outlineDocument, type OutlineNode } from './outline.js';
export { printPath } from './path.js';
export { lateViews } from './late-views.js';
