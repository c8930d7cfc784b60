import type { LayoutItem, View } from '@mortise/core';
import type { GuideKind, LiveGuide } from './guides/guide-kind.js';
import type { Host } from './host.js';
import type { ElementNode } from './tree/element-node.js';

/** Ties an element to a core view: one of a layout's views, or its root. */
export class Binding {
  readonly host: Host;
  readonly node: ElementNode;
  readonly view: View;
  private guides: Map<GuideKind, LiveGuide> | null = null;

  constructor(host: Host, node: ElementNode, view: View) {
    this.host = host;
    this.node = node;
    this.view = view;
    node.requeueConstraints();
  }

  guide(kind: GuideKind): LayoutItem {
    let guide = this.guides?.get(kind);
    if (guide === undefined) {
      guide = kind(this);
      (this.guides ??= new Map()).set(kind, guide);
      this.host.liveGuides.add(guide);
    }
    return guide.item;
  }

  dispose(): void {
    for (const guide of this.guides?.values() ?? []) {
      this.host.liveGuides.delete(guide);
      guide.dispose?.();
    }
    this.node.requeueConstraints();
  }
}
