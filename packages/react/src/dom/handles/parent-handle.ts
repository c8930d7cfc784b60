import type { LayoutItem, View } from '@mortise/core';
import { contentGuide } from '../guides/scroll-guides.js';
import type { Host } from '../host.js';
import type { GuideHandle } from './guide-handle.js';
import { AttachedGuide, Handle } from './handle.js';
import type { ViewHandle } from './view-handle.js';

const parents = new WeakMap<Handle, ParentHandle>();

/** What `|` means in a format string: the view round a view, which is known only once it mounts. */
export class ParentHandle extends Handle {
  readonly margins = new AttachedGuide(
    this,
    'margins',
    (host) => this.scrolledContent(host) ?? this.view(host)?.margins ?? null,
  );
  private readonly child: Handle;

  private constructor(child: Handle) {
    super();
    this.child = child;
  }

  static of(child: Handle): ParentHandle {
    let parent = parents.get(child);
    if (parent === undefined) parents.set(child, (parent = new ParentHandle(child)));
    return parent;
  }

  get name(): string {
    return `${this.child.name}.parent`;
  }

  get base(): ViewHandle | GuideHandle {
    return this.child.base;
  }

  resolve(host: Host): LayoutItem | null {
    return this.scrolledContent(host) ?? this.view(host);
  }

  private view(host: Host): View | null {
    return this.base.boxIn(host)?.parent ?? null;
  }

  /** As in UIKit, the inside of a scrolling view is its content. */
  private scrolledContent(host: Host): LayoutItem | null {
    const { base } = this;
    const home = base.role === 'guide' ? base.home : { view: base, inside: false };
    const placement = home?.view.node?.placement;
    const parent = home?.inside ? placement : placement?.parent;
    return parent?.host === host && parent.node.options.scroll ? parent.binding.guide(contentGuide) : null;
  }
}
