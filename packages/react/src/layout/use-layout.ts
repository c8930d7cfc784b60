import { useState } from 'react';
import { LayoutHandle } from '../dom/handles/layout-handle.js';
import type { LayoutOptions } from '../dom/tree/view-options.js';
import { startSolver } from '../dom/solved/solver.js';
import { checkLayoutOptions } from './check-options.js';
import { useCommit } from './use-commit.js';

/** A layout. Spread its `props` on the container: the views inside that element belong to it. */
export function useLayout(options: LayoutOptions = {}): LayoutHandle {
  const [root] = useState(() => new LayoutHandle('root', 'layout'));
  checkLayoutOptions(options);
  useCommit(() => root.configure('root', { layout: options }), startSolver);
  return root;
}
