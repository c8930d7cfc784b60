import type { ViewHandle, ViewRole } from '../handles/view-handle.js';
import type { HandleOptions, ViewOptions } from '../handles/view-options.js';
import type { Host } from '../host.js';
import { OwnedStyle, type StyledElement } from '../owned-style.js';
import type { Placement } from '../placement.js';
import { queue, requestFlush } from '../schedule.js';
import type { Island } from './island.js';

const nodes = new WeakMap<Node, ElementNode>();
const ours = new WeakSet<Node>();

/** What we know of an element that has a handle or that a stack arranges. */
export class ElementNode {
  readonly element: StyledElement;
  readonly style: OwnedStyle;
  handles: readonly ViewHandle[] = [];
  /** The handles as of the last pass, which a detach and attach of the same ref leaves equal. */
  settledHandles: readonly ViewHandle[] = [];
  island: Island | null = null;
  /** Set while it is a view of a layout. */
  placement: Placement | null = null;
  /** Set while it holds a layout. */
  host: Host | null = null;
  /** Its handles' view options, merged. */
  options: ViewOptions = {};
  hasNewOptions = true;

  constructor(element: StyledElement) {
    this.element = element;
    this.style = new OwnedStyle(element);
  }

  get name(): string {
    return (
      (this.handles.find(({ role }) => role === 'view') ?? this.handles[0])?.name ?? this.element.localName
    );
  }

  /** The options of the handle that makes it a stack. */
  get stack(): HandleOptions | undefined {
    return this.handles.find(({ role }) => role === 'stack')?.options;
  }

  has(role: ViewRole): boolean {
    return this.handles.some((handle) => handle.role === role);
  }

  attach(handle: ViewHandle): void {
    this.handles = [...this.handles, handle];
    this.touch();
  }

  detach(handle: ViewHandle): void {
    this.handles = this.handles.filter((other) => other !== handle);
    this.touch();
  }

  optionsChanged(): void {
    this.hasNewOptions = true;
    this.touch();
  }

  touch(): void {
    queue.nodes.add(this);
    requestFlush();
  }

  /** Takes in what has been attached, detached and configured since the last pass. */
  settle(): void {
    const { handles, settledHandles: before } = this;
    if (handles.length !== before.length || handles.some((handle) => !before.includes(handle))) {
      this.requeueConstraints();
      this.settledHandles = handles;
      this.hasNewOptions = true;
      this.requeueConstraints();
    }
    if (!this.hasNewOptions) return;
    this.options = {};
    for (const handle of handles) Object.assign(this.options, handle.options.view);
  }

  requeueConstraints(): void {
    for (const { mentions } of this.settledHandles) for (const entry of mentions) queue.entries.add(entry);
  }

  /** Has every view at or inside the element measured again. */
  invalidateAll(): void {
    this.island?.invalidateWithin(this.element);
  }
}

export function existingNode(node: Node): ElementNode | undefined {
  return nodes.get(node);
}

export function nodeFor(element: StyledElement): ElementNode {
  let node = nodes.get(element);
  if (node === undefined) nodes.set(element, (node = new ElementNode(element)));
  return node;
}

/** Marks an element that we add to the page, so that no stack arranges it. */
export function markAsOurs<Added extends Element>(element: Added): Added {
  ours.add(element);
  return element;
}

export function isOurs(node: Node): boolean {
  return ours.has(node);
}
