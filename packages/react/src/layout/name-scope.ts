import { DEVELOPMENT } from '../dom/page/development.js';
import { mentionsOf } from '../dom/solved/constraints/mentions.js';
import type { LayoutHandle } from '../dom/handles/layout-handle.js';
import { ViewHandle } from '../dom/handles/view-handle.js';
import { warnOfSlips } from './slips.js';

/** The views and groups of an `<AutoLayout>` by name. Any name gives a view, whether or not it is mounted. */
export type NamedViews = { readonly root: LayoutHandle } & Readonly<Record<string, ViewHandle>>;

/** Joins the names in an `<AutoLayout>`'s constraints to the `<View>`s inside it. */
export class NameScope {
  readonly root: LayoutHandle;
  readonly open = true;
  private readonly handles = new Map<string, ViewHandle>();
  /** How many mounted components use each name. */
  private readonly users = new Map<string, number>();

  constructor(root: LayoutHandle) {
    this.root = root;
    this.handles.set('root', root);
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
  review(guides: Iterable<{ readonly name: string }>, metrics: readonly string[]): void {
    if (DEVELOPMENT) warnOfSlips(this.root, this.handles, this.users, guides, metrics);
    for (const [name, handle] of this.handles)
      if (!this.users.has(name) && handle !== this.root && mentionsOf(handle).size === 0)
        this.handles.delete(name);
  }
}
