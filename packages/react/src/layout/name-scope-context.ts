import type { Frame } from '@mortise/core';
import { createContext, createElement, useContext, useMemo, type ReactNode } from 'react';
import type { NameScope } from './name-scope.js';

/** What the nearest `<AutoLayout>` tells its views. */
export interface Surroundings {
  /** A server needs none. */
  readonly scope: NameScope | null;
  /** The name that a `<View>` has handed to its component, which may hand it on to a view of ours. */
  readonly taken?: string;
  /** What its HTML gave each view by name, if a server rendered it. */
  readonly served?: {
    readonly sheet?: { readonly cells: ReadonlyMap<string, string> };
    readonly frames?: ReadonlyMap<string, Frame>;
  };
}

export const NameScopeContext = /* @__PURE__ */ createContext<Surroundings>({ scope: null });

/** Keeps the views inside it from taking a name that is in use. */
export function NameTaken({ name, children }: { name: string | undefined; children?: ReactNode }): ReactNode {
  const outer = useContext(NameScopeContext);
  const value = useMemo(() => ({ ...outer, taken: name }), [outer, name]);
  return createElement(NameScopeContext.Provider, { value }, children);
}
