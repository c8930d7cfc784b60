import type { Conflict, Constraint, Frame, LayoutItem, Size, View } from '@mortise/core';
import { HostLayout } from '@mortise/core/internal';
import { windowOf } from '../../page/ancestry.js';
import type { ElementNode } from '../../tree/element-node.js';
import type { FrameSource } from '../../tree/frame-source.js';
import { requestFlush } from '../../tree/schedule.js';
import type { HandleOptions, LayoutOptions } from '../../tree/view-options.js';
import { Container } from './container.js';
import type { DomView } from './dom-view.js';

/** Why a layout needs a pass. `live` is a changing constant, such as a MotionValue. */
export type Cause = 'resize' | 'content' | 'views' | 'constraints' | 'live' | 'guide';

/** A guide that follows something in the page, from the first constraint that mentions it on. */
export interface LiveGuide {
  readonly item: LayoutItem;
  /** Reads the page and updates the guide, before each solve. Ask for one with `invalidate('guide')`. */
  read?(): void;
  /**
   * Told when a fitted layout is about to be solved for its natural height, and when that is over.
   * A guide that depends on the container's height must not add to it, or each would grow the other.
   */
  setFitting?(fitting: boolean): void;
  /** The size of what scrolls in its view. */
  scrolled?(): Size;
  dispose?(): void;
}

export type GuideKind = (layout: DomLayout, node: ElementNode, view: View) => LiveGuide;

/** A guide of the user's, as the layout that it has joined sees it. */
export interface FreeGuide {
  readonly mounted: boolean;
  readonly frames: FrameSource;
  readonly solvedFrame: Frame | undefined;
  leave(): void;
}

/** Every layout by its element, and every view by its own. An element can be both. */
export const layouts = new Map<ElementNode, DomLayout>();
export const views = new WeakMap<ElementNode, DomView>();

/** The layouts that wait for a round. */
export const waiting = new Set<DomLayout>();

/** An element that holds a layout. Each group of fields has one step of the pass that writes it. */
export class DomLayout {
  readonly core = new HostLayout();
  readonly node: ElementNode;
  readonly container: Container;
  readonly guides = new Set<FreeGuide>();
  readonly liveGuides = new Map<ElementNode, Map<GuideKind, LiveGuide>>();
  /** The views of which the solver has yet to hear the latest. */
  readonly untold = new Set<DomView>();
  /** The views whose styles, and whose sizes, must be read again. */
  readonly unstyled = new Set<DomView>();
  unread: Set<DomView> | 'all' = 'all';
  /** What has asked for the coming pass. */
  causes = new Set<Cause>();
  /** Whether it must be drawn before it is read. */
  needsDrawing = true;

  // From roles/.
  /** In document order, so parents come first. */
  views: DomView[] = [];
  children: DomView[] = [];
  /** The plain elements round its views, or `null` if it holds other content too. */
  wrappers: readonly ElementNode[] | null = null;
  /** The layout round it, those nearest inside it, and the view whose content it is. */
  outer: DomLayout | null = null;
  inner: DomLayout[] = [];
  enclosing: DomView | null = null;
  /** What its stacks do. */
  stacks = { useBaselines: false, share: false };
  version = -1;
  disposed = false;

  // From constraints/: how many read a baseline, and how many tie a width to a height.
  baselineEntries = 0;
  crossingEntries = 0;

  // From pass/.
  /** How many passes have laid it out, and whether one has solved it. */
  passes = 0;
  started = false;
  /** How often it has been solved, the width that its frames are for, and whether a constraint broke. */
  solves = 0;
  solvedWidth = 0;
  conflicted = false;
  /** Whether its pins and its container's styles must be found again. */
  unpinned = true;
  restyled = true;
  /** Whether its sizes would not settle, so that they are written as they stand. */
  frozen = false;
  /** Device pixels per CSS pixel. */
  scale = 1;
  /** The broken constraints that the user has been told of. */
  reported = new Map<Constraint, Conflict>();
  private refusedIn = -1;
  private solvedAt: Partial<Size> | null = null;

  // From draw/.
  /** Whether it shows other frames than the solved ones, as during an animation. */
  posed = false;

  constructor(node: ElementNode) {
    this.node = node;
    this.container = new Container(node);
    this.invalidate('views');
  }

  get options(): LayoutOptions {
    return (this.node.handle('layout') ?? this.node.handle('stack'))?.options.layout ?? {};
  }

  get document(): HandleOptions['document'] {
    return this.node.handle('layout')?.options.document;
  }

  /** The outermost layout that it lies in, or itself. */
  get top(): DomLayout {
    return this.outer?.top ?? this;
  }

  get usesBaselines(): boolean {
    return this.baselineEntries > 0 || this.stacks.useBaselines;
  }

  /** Whether it depends on the exact natural sizes even of views that are stretched or squeezed. */
  get exact(): boolean {
    return this.container.shrinkWraps || this.stacks.share || this.usesBaselines || this.crossingEntries > 0;
  }

  round(length: number): number {
    // The nudge makes both edges of a whole number of pixels round the same way at a half.
    return Math.round(length * this.scale + 1e-6) / this.scale;
  }

  invalidate(cause: Cause): void {
    if (this.disposed) return;
    this.causes.add(cause);
    this.unpinned ||= cause === 'constraints' || cause === 'views';
    this.request();
  }

  /** Has its container looked at in the coming round, which may find nothing to do. */
  request(): void {
    if (this.disposed) return;
    waiting.add(this);
    requestFlush();
  }

  /** The core view that an element is here: one of its views, or its root. */
  coreOf(node: ElementNode | null): View | null {
    const view = node && views.get(node);
    return view?.layout === this ? view.core : node === this.node ? this.core.root : null;
  }

  guide(node: ElementNode, view: View, kind: GuideKind): LayoutItem {
    const guides = this.liveGuides.get(node) ?? new Map<GuideKind, LiveGuide>();
    this.liveGuides.set(node, guides);
    const guide = guides.get(kind) ?? kind(this, node, view);
    guides.set(kind, guide);
    return guide.item;
  }

  eachGuide(visit: (guide: LiveGuide) => void): void {
    for (const guides of this.liveGuides.values()) guides.forEach(visit);
  }

  dropGuides(node: ElementNode): void {
    this.liveGuides.get(node)?.forEach((guide) => guide.dispose?.());
    this.liveGuides.delete(node);
  }

  solve(size: Partial<Size>): void {
    const { core, solvedAt } = this;
    if (this.refusedIn === this.passes) return;
    if (
      !core.changed &&
      solvedAt !== null &&
      solvedAt.width === size.width &&
      solvedAt.height === size.height
    )
      return;
    this.solves++;
    try {
      core.solve(size);
    } catch (error) {
      // A layout that is past the solver's limit must not hold up the page's others.
      windowOf(this.node.element).reportError(error);
      this.refusedIn = this.passes;
    }
    this.solvedAt = size;
  }
}
