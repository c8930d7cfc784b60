import type { Frame } from '@mortise/core';
import { didYouMean } from '@mortise/core/internal';
import { createContext } from 'react';
import { warnOnce } from '../dom/development.js';
import type { LayoutHandle } from '../dom/handles/layout-handle.js';
import { ViewHandle } from '../dom/handles/view-handle.js';

/** The views of an `<AutoLayout>` by name. Any name gives a view, whether or not it is mounted. */
export type NamedViews = { readonly root: LayoutHandle } & Readonly<Record<string, ViewHandle>>;

/** Joins the names in an `<AutoLayout>`'s constraints to the `<View>`s inside it. */
export class NameScope {
  readonly root: LayoutHandle;
  readonly views: NamedViews;
  /** Frames to render with, until the layout has mounted. */
  initialFrames: ReadonlyMap<string, Frame> | null = null;
  private readonly handles = new Map<string, ViewHandle>();
  /** How many mounted components use each name. */
  private readonly users = new Map<string, number>();

  constructor(root: LayoutHandle) {
    this.root = root;
    this.handles.set('root', root);
    this.views = new Proxy(
      { root },
      { get: (_, name) => (typeof name === 'string' ? this.get(name) : undefined) },
    ) as NamedViews;
  }

  get(name: string): ViewHandle {
    let handle = this.handles.get(name);
    if (handle === undefined) this.handles.set(name, (handle = new ViewHandle(name, 'view')));
    return handle;
  }

  keys(): Iterable<string> {
    return this.handles.keys();
  }

  /** Notes a component that uses the name, and returns what undoes that. */
  claim(name: string, handle: ViewHandle): () => void {
    this.handles.set(name, handle);
    this.users.set(name, (this.users.get(name) ?? 0) + 1);
    return () => {
      const left = (this.users.get(name) ?? 1) - 1;
      if (left > 0) this.users.set(name, left);
      else this.users.delete(name);
    };
  }

  /** Forgets the names that nothing uses any more, and warns of slips. */
  review(): void {
    const unconstrained = [...this.users.keys()].filter((name) => this.get(name).mentions.size === 0);
    for (const [name, handle] of this.handles) {
      const users = this.users.get(name) ?? 0;
      if (users > 1)
        warnOnce(
          handle,
          `${users} views in one <AutoLayout> are named "${name}", and only the last is laid out. Names must be unique.`,
        );
      if (users > 0 || handle === this.root) continue;
      if (handle.mentions.size === 0) this.handles.delete(name);
      // A view may be absent on purpose, so only a near miss of one that is left over counts.
      const hint =
        handle.mentions.size > 0 && unconstrained.length < 100 ? didYouMean(name, unconstrained) : '';
      if (hint !== '') warnOnce(handle, `A constraint names "${name}", but no <View> does.${hint}`);
    }
  }
}

export const NameScopeContext = createContext<NameScope | null>(null);
