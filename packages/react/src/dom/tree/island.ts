import { watchContent, type ContentWatch } from '../observe/content.js';
import { encloses } from './ancestry.js';
import type { ElementNode } from './element-node.js';

export const islands = new Set<Island>();

/** An outermost layout with everything inside it, nested layouts included. It is watched as one. */
export class Island {
  readonly top: ElementNode;
  readonly nodes = new Set<ElementNode>();
  readonly watch: ContentWatch;

  constructor(top: ElementNode) {
    this.top = top;
    this.watch = watchContent(this);
    islands.add(this);
  }

  take(node: ElementNode): void {
    if (node.island === this) return;
    node.island?.drop(node);
    node.island = this;
    this.nodes.add(node);
    this.watch.cover(node.element);
  }

  drop(node: ElementNode): void {
    node.island = null;
    this.nodes.delete(node);
    if (this.nodes.size > 0) return;
    this.watch.stop();
    islands.delete(this);
  }

  /** Has every view and container at or inside `element` measured again. */
  invalidateWithin(element: Element = this.top.element): void {
    for (const node of this.nodes) {
      if (element !== this.top.element && !encloses(element, node.element)) continue;
      node.placement?.invalidate();
      node.host?.container.invalidate();
    }
  }
}
