export type { LayoutDocument } from './layout-document.js';
export { loadLayout } from './load-layout.js';
