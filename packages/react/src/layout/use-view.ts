import { useState } from 'react';
import { ViewHandle } from '../dom/handles/view-handle.js';
import { DEVELOPMENT } from '../dom/page/development.js';
import type { ViewOptions } from '../dom/tree/view-options.js';
import { noteStated } from '../server/inline-stack.js';
import { checkViewOptions } from './check-options.js';
import { noteOffers, watchOfferedRef } from './dropped-ref.js';
import { useCommit } from './use-commit.js';

/** A view. Spread its `props` on an element inside a layout. The name is what reports call it. */
export function useView(name = 'view', options?: ViewOptions): ViewHandle {
  const [view] = useState(() => {
    const handle = new ViewHandle(name, 'view');
    if (DEVELOPMENT) noteOffers(handle);
    return handle;
  });
  if (options !== undefined) checkViewOptions(name, options);
  noteStated(view, options);
  useCommit(() => {
    view.configure(name, { view: options });
    if (DEVELOPMENT) watchOfferedRef(view);
  });
  return view;
}
