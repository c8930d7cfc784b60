import { LayoutItem } from '@mortise/core/internal';
import { rereadRootFonts } from '../tree/root-font.js';
import { layOutNow } from '../tree/schedule.js';

/** An item that constraints can mention before it is mounted, and whatever layout it ends up in. */
export abstract class Handle extends LayoutItem {
  /** @internal The view or guide whose mounting makes it real. */
  get base(): Handle {
    return this;
  }

  /** Lays out what is pending, at once, so that frames and elements can be read. */
  layoutIfNeeded(): void {
    rereadRootFonts();
    layOutNow();
  }
}

export type GuideName = 'margins' | 'contentGuide' | 'frameGuide' | 'safeArea' | 'keyboard' | 'visibleArea';

/** A guide that comes with a view, such as its margins. */
export class AttachedGuide extends Handle {
  /** @internal */
  readonly owner: Handle;
  /** @internal */
  readonly kind: GuideName;

  /** @internal */
  constructor(owner: Handle, kind: GuideName) {
    super();
    this.owner = owner;
    this.kind = kind;
  }

  get name(): string {
    return `${this.owner.name}.${this.kind}`;
  }

  /** @internal */
  override get base(): Handle {
    return this.owner.base;
  }
}
