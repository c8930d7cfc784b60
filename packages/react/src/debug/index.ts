'use client';

export { LayoutInspector, type LayoutInspectorProps } from './layout-inspector.js';
