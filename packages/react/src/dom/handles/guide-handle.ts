import type { Frame, Guide, LayoutItem } from '@mortise/core';
import type { ConstraintEntry } from '../constraints/entry.js';
import type { Host } from '../host.js';
import { queue, requestFlush } from '../schedule.js';
import { FrameSource } from './frame-source.js';
import { Handle } from './handle.js';
import type { ViewHandle } from './view-handle.js';

export interface GuideHome {
  readonly view: ViewHandle;
  readonly inside: boolean;
}

/** A rectangle with no element. It joins the layout of the views that it is constrained to. */
export class GuideHandle extends Handle {
  readonly name: string;
  /** @internal */
  readonly role = 'guide';
  /** @internal */
  readonly mentions = new Set<ConstraintEntry>();
  /** @internal */
  readonly frames = new FrameSource();
  /** @internal */
  mounted = false;
  /** @internal */
  host: Host | null = null;
  /** @internal The view that it lies in, or the view beside which it lies. Otherwise it is in the root. */
  home: GuideHome | null = null;
  private guide: Guide | null = null;

  /** @internal */
  constructor(name: string) {
    super();
    this.name = name;
  }

  /** Its last solved frame, relative to its parent. */
  get frame(): Frame {
    return this.frames.frame;
  }

  /** @internal */
  get base(): this {
    return this;
  }

  /** @internal */
  setMounted(mounted: boolean): void {
    this.mounted = mounted;
    this.host?.invalidate('constraints');
    this.requeue();
  }

  /** @internal */
  boxIn(host: Host): Guide | null {
    if (this.host !== null && this.host !== host) return null;
    const home = this.home?.view.boxIn(host);
    const parent = (this.home?.inside ? home : home?.parent) ?? host.layout.root;
    if (this.guide === null || host.layout.isRemoved(this.guide)) {
      this.guide = host.layout.addGuide(this.name, { parent });
      this.host = host;
      host.guides.add(this);
      this.requeue();
    }
    this.guide.parent = parent;
    return this.guide;
  }

  /** @internal */
  resolve(host: Host): LayoutItem | null {
    return this.boxIn(host);
  }

  /** @internal */
  get solvedFrame(): Frame | undefined {
    return this.guide?.frame;
  }

  /** @internal */
  leave(): void {
    this.guide?.remove();
    this.host?.guides.delete(this);
    this.guide = this.host = null;
    this.requeue();
  }

  private requeue(): void {
    for (const entry of this.mentions) queue.entries.add(entry);
    requestFlush();
  }
}
