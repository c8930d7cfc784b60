import { checkChoice, mergeSettings, VIEW_DEFAULTS } from '@mortise/core/internal';
import { useState } from 'react';
import { ViewHandle } from '../dom/handles/view-handle.js';
import type { ViewOptions } from '../dom/handles/view-options.js';
import { useCommit } from './use-commit.js';

/** Throws during render, where React can show it and before the layout has been touched. */
export function checkViewOptions(name: string, options: ViewOptions): void {
  mergeSettings(name, VIEW_DEFAULTS, options, VIEW_DEFAULTS);
  if (typeof options.scroll === 'string')
    checkChoice(options.scroll, ['horizontal', 'vertical'], `${name}.scroll`);
}

/** A view. Give its `ref` to an element inside a layout. The name is what reports call it. */
export function useView(name = 'view', options?: ViewOptions): ViewHandle {
  const [view] = useState(() => new ViewHandle(name, 'view'));
  if (options !== undefined) checkViewOptions(name, options);
  useCommit(() => view.configure(name, { view: options }));
  return view;
}
