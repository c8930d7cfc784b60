import { startTransition, useState } from 'react';
import { arrangeNow, startFlexbox } from '../dom/flex/flexbox.js';
import { ViewHandle } from '../dom/handles/view-handle.js';
import { useCommit } from '../layout/use-commit.js';
import type { Falsy } from '../layout/use-constraint.js';
import { noteStated } from '../server/inline-stack.js';
import { useServed } from '../server/use-served.js';
import { serveProps, withdrawProps } from './served-props.js';
import { stackHandleOptions, type StackSettings } from './stack-handle-options.js';

export type StackViewOptions = StackSettings & {
  /** What reports call it. @default 'stack' */
  readonly name?: string;
  /** Views inside its element. Those that are not mounted are skipped. @default its element's children */
  readonly arranged?: readonly (ViewHandle | Falsy)[];
};

/** A view that arranges others in a row or a column. With no layout above it, it is its own. */
export function useStackView({ name = 'stack', arranged, ...settings }: StackViewOptions = {}): ViewHandle {
  const [stack] = useState(() => new ViewHandle(name, 'stack'));
  const options = stackHandleOptions(name, settings, arranged);
  const listed = (arranged ?? []).flatMap((view) => view || []);
  noteStated(stack, options.view);
  const served = useServed();
  const [, setHydrated] = useState(false);
  if (served) serveProps(stack, options, listed);
  useCommit(() => {
    // Those props may have replaced a style of the user's. As a transition, this waits for all inside to hydrate.
    if (served) startTransition(() => setHydrated(true));
    for (const handle of [stack, ...listed]) withdrawProps(handle);
    stack.configure(name, options);
    arrangeNow(stack.node);
  }, startFlexbox);
  return stack;
}
