import type { Frame } from '@mortise/core';
import { nodeFor, type ElementNode, type ViewRole } from '../tree/element-node.js';
import { FrameSource } from '../tree/frame-source.js';
import { check, frameOf, touch } from '../tree/schedule.js';
import { sameOptions, type HandleOptions } from '../tree/view-options.js';
import { AttachedGuide, Handle, type GuideName } from './handle.js';

/** What ties an element to its handle. `style` is there only in the server's HTML, and while that hydrates. */
export interface ElementProps {
  readonly ref: (element: Element | null) => void;
  readonly style?: Readonly<Record<string, string>>;
}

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
  readonly frames: FrameSource = new FrameSource(this);
  /** @internal Its `z-index`, where a format string has set one. */
  depth: number | null = null;

  /** More than one while an old element is animating out. */
  private attachments = 0;
  private guides: Partial<Record<GuideName, AttachedGuide>> | undefined;

  /** @internal */
  constructor(name: string, role: ViewRole) {
    super();
    this.name = name;
    this.role = role;
  }

  /** What `props` holds, for an element that needs to merge it with another. */
  readonly ref = (element: Element | null): void => {
    this.attachments = Math.max(0, this.attachments + (element === null ? -1 : 1));
    if (element === null && this.attachments > 0) return;
    this.node?.setHandles(this.node.handles.filter((other) => other !== this));
    this.watch();
    this.node = element && nodeFor(element);
    this.node?.setHandles([...this.node.handles, this]);
    this.watch();
  };

  /** Spread this on the element: `<div {...view.props}>`. */
  props: ElementProps = { ref: this.ref };

  get element(): Element | null {
    return this.node?.element ?? null;
  }

  /** Its frame, relative to its parent view. `useFrame` renders with it. */
  get frame(): Frame {
    return this.frames.frame;
  }

  get margins(): AttachedGuide {
    return this.attachedGuide('margins');
  }

  /** What scrolls inside it. Constrain its views to this guide, which they then size. */
  get contentGuide(): AttachedGuide {
    return this.attachedGuide('contentGuide');
  }

  /** The window onto its content: its own frame without borders and scrollbars. */
  get frameGuide(): AttachedGuide {
    return this.attachedGuide('frameGuide');
  }

  /** Measures it, and the views inside it, again before the next paint. */
  invalidate(): void {
    if (this.node !== null) check(this.node.element, true);
  }

  /** @internal */
  configure(name: string, options: HandleOptions): void {
    const changed = name !== this.name || !sameOptions(options, this.options);
    this.name = name;
    this.options = options;
    if (changed) this.optionsChanged();
  }

  /** @internal */
  setDepth(depth: number | null): void {
    if (depth === this.depth) return;
    this.depth = depth;
    this.optionsChanged();
  }

  /** @internal */
  read(): Frame | undefined {
    return this.node === null ? undefined : frameOf(this.node, this.role);
  }

  /** @internal */
  watch(): void {
    if (this.node !== null) touch(this.node);
  }

  /** @internal */
  protected attachedGuide(name: GuideName): AttachedGuide {
    return ((this.guides ??= {})[name] ??= new AttachedGuide(this, name));
  }

  private optionsChanged(): void {
    this.node?.optionsChanged();
    this.watch();
  }
}
