import type { ElementNode } from '../dom/tree/element-node.js';
import type { ServerReport } from './compile-layout.js';

/** In development, what compiles each `<AutoLayout>` as it now is, for the inspector. */
export const serverReports = new WeakMap<ElementNode, () => ServerReport>();
