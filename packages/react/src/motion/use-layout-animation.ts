import { LayoutError } from '@mortise/core';
import { show } from '@mortise/core/internal';
import { useState, type RefObject } from 'react';
import { ViewHandle } from '../dom/handles/view-handle.js';
import { existingNode } from '../dom/tree/element-node.js';
import { useClientLayoutEffect, useCommit } from '../layout/use-commit.js';
import { installPresenter } from './layout-presenter.js';
import { scopes, type Scope } from './scopes.js';
import { checkTransition, type LayoutTransition } from './timing/transition.js';
import { useMotionConfig } from './use-motion-config.js';

/**
 * Animates a layout's changes from the present frames to the new ones. `root` is what `useLayout`
 * or `useStackView` returns, or a ref to an `<AutoLayout>` or `<StackView>`. A change takes the
 * transition of the render that makes it.
 */
export function useLayoutAnimation(
  root: ViewHandle | RefObject<Element | null>,
  transition?: LayoutTransition,
): void {
  if (!(root instanceof ViewHandle) && (typeof root !== 'object' || root === null || !('current' in root))) {
    throw new LayoutError(
      'invalid-argument',
      `useLayoutAnimation needs what useLayout or useStackView returns, or a ref object, but got ${show(root)}.`,
    );
  }
  checkTransition(transition);
  const config = useMotionConfig();
  const [scope] = useState<Scope>(() => ({ node: () => null, transition: false, reduced: false }));
  useClientLayoutEffect(() => {
    installPresenter();
    scopes.add(scope);
    return () => void scopes.delete(scope);
  }, [scope]);
  useCommit(() => {
    scope.node = () => (root instanceof ViewHandle ? root.node : root.current && existingNode(root.current));
    scope.transition = transition ?? config.transition;
    scope.reduced = config.reduced;
  });
}
