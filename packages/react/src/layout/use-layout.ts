import { useState } from 'react';
import { LayoutHandle } from '../dom/handles/layout-handle.js';
import type { HandleOptions, LayoutOptions } from '../dom/tree/view-options.js';
import { startSolver } from '../dom/solved/solver.js';
import { checkLayoutOptions } from './check-options.js';
import { useCommit } from './use-commit.js';

export function newRoot(): LayoutHandle {
  return new LayoutHandle('root', 'layout');
}

export function useRootOptions(
  root: LayoutHandle,
  options: HandleOptions & { readonly layout: LayoutOptions },
): void {
  checkLayoutOptions(options.layout);
  useCommit(() => root.configure('root', options), startSolver);
}

/** A layout. Spread its `props` on the container: the views inside that element belong to it. */
export function useLayout(options: LayoutOptions = {}): LayoutHandle {
  const [root] = useState(newRoot);
  useRootOptions(root, { layout: options });
  return root;
}
