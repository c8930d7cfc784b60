import type { StackStyle } from '@mortise/core';
import { checkStackStyle, stackConstraints } from '@mortise/core/internal';
import { useState } from 'react';
import { ViewHandle } from '../dom/handles/view-handle.js';
import { withRole } from '../server/children.js';
import { useClientLayoutEffect, useCommit } from './use-commit.js';

interface DocumentStackProps {
  readonly owner: ViewHandle;
  readonly style: StackStyle;
  readonly arranged: readonly ViewHandle[];
}

/** Makes the element of a view, or of the root, a stack too. The element is kept when this comes or goes. */
export const DocumentStack = /* @__PURE__ */ withRole(
  'nothing',
  function DocumentStack({ owner, style, arranged }: DocumentStackProps): null {
    const [handle] = useState(() => new ViewHandle(owner.name, 'stack'));
    const stack = checkStackStyle(owner.name, style);
    // Strict Mode and Suspense run this again with no render, and so with no commit of ours.
    useClientLayoutEffect(() => {
      handle.ref(owner.element);
      return () => handle.ref(null);
    }, [handle, owner]);
    useCommit(() => {
      if (handle.element !== owner.element) {
        handle.ref(null);
        handle.ref(owner.element);
      }
      handle.configure(owner.name, { stack, arranged, equations: stackConstraints });
    });
    return null;
  },
);
