'use client';

export { flowLayout, gridLayout, listLayout, waterfallLayout } from '@mortise/core/collection';
