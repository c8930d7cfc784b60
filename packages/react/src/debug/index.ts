'use client';

export { LayoutInspector, type LayoutInspectorProps } from './layout-inspector.js';
export { layoutCss, type LayoutCss } from './layout-css.js';
