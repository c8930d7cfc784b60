import { LayoutItem } from '@mortise/core/internal';
import type { Host } from '../host.js';
import type { GuideHandle } from './guide-handle.js';
import type { ViewHandle } from './view-handle.js';

/** An item that constraints can mention before it is mounted, and whatever layout it ends up in. */
export abstract class Handle extends LayoutItem {
  /** @internal The view or guide whose mounting makes it real. */
  abstract get base(): ViewHandle | GuideHandle;

  /** @internal The core item that it stands for in a layout, if it is in that one. */
  abstract resolve(host: Host): LayoutItem | null;
}

/** A guide that comes with a view, such as its margins. */
export class AttachedGuide extends Handle {
  /** @internal */
  readonly resolve: (host: Host) => LayoutItem | null;
  private readonly owner: Handle;
  private readonly suffix: string;

  /** @internal */
  constructor(owner: Handle, suffix: string, resolve: AttachedGuide['resolve']) {
    super();
    this.owner = owner;
    this.suffix = suffix;
    this.resolve = resolve;
  }

  get name(): string {
    return `${this.owner.name}.${this.suffix}`;
  }

  /** @internal */
  get base(): ViewHandle | GuideHandle {
    return this.owner.base;
  }
}
