import { checkChoice, checkInsets } from '@mortise/core/internal';
import { useState } from 'react';
import { LayoutHandle } from '../dom/handles/layout-handle.js';
import type { LayoutOptions } from '../dom/handles/view-options.js';
import { useCommit } from './use-commit.js';

export function checkLayoutOptions({ fit, margins }: LayoutOptions): void {
  if (fit !== undefined) checkChoice(fit, ['height', 'both'], 'fit');
  if (margins !== undefined) checkInsets(margins, 0, 'margins');
}

/** A layout. Give its `ref` to the container: the views inside that element belong to it. */
export function useLayout(options: LayoutOptions = {}): LayoutHandle {
  const [root] = useState(() => new LayoutHandle('root', 'layout'));
  checkLayoutOptions(options);
  useCommit(() => root.configure('root', { layout: options }));
  return root;
}
