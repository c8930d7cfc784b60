import type { Frame, LayoutItem, View } from '@mortise/core';
import type { Binding } from '../binding.js';
import type { ConstraintEntry } from '../constraints/entry.js';
import type { GuideKind } from '../guides/guide-kind.js';
import { contentGuide, frameGuide } from '../guides/scroll-guides.js';
import type { Host } from '../host.js';
import type { StyledElement } from '../owned-style.js';

import { nodeFor, type ElementNode } from '../tree/element-node.js';
import { FrameSource } from './frame-source.js';
import { AttachedGuide, Handle } from './handle.js';
import { sameOptions, type HandleOptions } from './view-options.js';

export type ViewRole = 'view' | 'stack' | 'layout';

/** A view, as a hook returns it. It stays the same object for as long as its component lives. */
export class ViewHandle extends Handle {
  name: string;
  /** @internal */
  role: ViewRole;
  /** @internal */
  options: HandleOptions = {};
  /** @internal */
  node: ElementNode | null = null;
  /** @internal */
  readonly mentions = new Set<ConstraintEntry>();
  /** @internal */
  readonly frames = new FrameSource();
  /** @internal Its `z-index`, where a format string has set one. */
  depth: number | null = null;

  /** More than one while an old element is animating out. */
  private attachments = 0;
  private guides: Map<string, AttachedGuide> | null = null;

  /** @internal */
  constructor(name: string, role: ViewRole) {
    super();
    this.name = name;
    this.role = role;
  }

  /** Give this to the element. */
  readonly ref = (element: Element | null): void => {
    this.attachments = Math.max(0, this.attachments + (element === null ? -1 : 1));
    if (element === null && this.attachments > 0) return;
    this.node?.detach(this);
    this.node = element === null ? null : nodeFor(element as StyledElement);
    this.node?.attach(this);
  };

  get element(): Element | null {
    return this.node?.element ?? null;
  }

  /** Its last solved frame, relative to its parent view. `useFrame` renders with it. */
  get frame(): Frame {
    return this.frames.frame;
  }

  get margins(): AttachedGuide {
    return this.attachedGuide('margins', null);
  }

  /** What scrolls inside it. Constrain its views to this guide, which they then size. */
  get contentGuide(): AttachedGuide {
    return this.attachedGuide('contentGuide', contentGuide);
  }

  /** The window onto its content: its own frame without borders and scrollbars. */
  get frameGuide(): AttachedGuide {
    return this.attachedGuide('frameGuide', frameGuide);
  }

  /** Measures it, and the views inside it, again before the next paint. */
  invalidate(): void {
    this.node?.invalidateAll();
  }

  /** @internal */
  get base(): this {
    return this;
  }

  /** @internal */
  configure(name: string, options: HandleOptions): void {
    if (name !== this.name || !sameOptions(options, this.options)) this.node?.optionsChanged();
    this.name = name;
    this.options = options;
  }

  /** @internal */
  setDepth(depth: number | null): void {
    if (depth !== this.depth) this.node?.optionsChanged();
    this.depth = depth;
  }

  /** @internal An element can be a view of one layout and the root of another. The likelier is first. */
  get bindings(): Binding[] {
    const asView = this.node?.placement?.binding;
    const asRoot = this.node?.host?.root;
    if (asView === undefined || asRoot === undefined) return asView ? [asView] : asRoot ? [asRoot] : [];
    return this.role === 'view' ? [asView, asRoot] : [asRoot, asView];
  }

  /** @internal */
  bindingIn(host: Host): Binding | null {
    const { node } = this;
    if (node?.placement?.host === host) return node.placement.binding;
    return node?.host === host ? host.root : null;
  }

  /** @internal */
  boxIn(host: Host): View | null {
    return this.bindingIn(host)?.view ?? null;
  }

  /** @internal */
  resolve(host: Host): LayoutItem | null {
    return this.boxIn(host);
  }

  /** @internal `kind` is `null` for the margins, which every core view has. */
  protected attachedGuide(name: string, kind: GuideKind | null): AttachedGuide {
    let guide = this.guides?.get(name);
    if (guide === undefined) {
      guide = new AttachedGuide(
        this,
        name,
        (host) => (kind ? this.bindingIn(host)?.guide(kind) : this.boxIn(host)?.margins) ?? null,
      );
      (this.guides ??= new Map()).set(name, guide);
    }
    return guide;
  }
}
