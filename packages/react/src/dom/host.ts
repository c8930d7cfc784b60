import type { Constraint, Size } from '@mortise/core';
import { HostLayout } from '@mortise/core/internal';
import { applyStack, stackUsesBaselines } from './apply-stack.js';
import { Binding } from './binding.js';
import type { ConstraintEntry } from './constraints/entry.js';
import { Container } from './container.js';
import type { LiveGuide } from './guides/guide-kind.js';
import type { GuideHandle } from './handles/guide-handle.js';
import type { LayoutOptions } from './handles/view-options.js';
import { watchSize } from './observe/resizes.js';
import type { Placement } from './placement.js';

import { queue, requestFlush } from './schedule.js';
import type { ElementNode } from './tree/element-node.js';

/** Why a layout needs a pass. `live` is a changing constant, such as a MotionValue. */
export type Cause = 'resize' | 'content' | 'views' | 'constraints' | 'live' | 'guide';

/** An element that holds a layout. */
export class Host {
  readonly layout = new HostLayout();
  readonly node: ElementNode;
  readonly window: Window & typeof globalThis;
  readonly root: Binding;
  readonly container: Container;
  /** In document order, so parents come first. */
  placements: Placement[] = [];
  /** The list that is being drawn up to replace it. */
  next: Placement[] = [];
  readonly unmeasured = new Set<Placement>();
  readonly guides = new Set<GuideHandle>();
  readonly liveGuides = new Set<LiveGuide>();
  /** The layouts nearest inside this one. */
  inner: Host[] = [];
  /** The view of another layout whose content this one is. */
  enclosing: Placement | null = null;
  /** What has asked for the coming pass. */
  causes = new Set<Cause>();
  /** How many passes have laid it out, and whether one has written frames. */
  passes = 0;
  started = false;
  disposed = false;
  /** Device pixels per CSS pixel. */
  scale = 1;
  /** The broken constraints that the user has been told of. */
  reported = new Set<Constraint>();
  private baselineEntries = 0;
  private crossingEntries = 0;
  private baselineStacks = false;
  private refusedIn = -1;
  private solvedAt: Partial<Size> | null = null;
  private readonly stopWatching: () => void;

  constructor(node: ElementNode) {
    this.node = node;
    this.window = node.element.ownerDocument.defaultView ?? window;
    this.root = new Binding(this, node, this.layout.root);
    this.container = new Container(this);
    this.stopWatching = watchSize(this);
    node.hasNewOptions = true;
    this.invalidate('views');
  }

  get options(): LayoutOptions {
    const { handles } = this.node;
    return (
      (handles.find(({ role }) => role === 'layout') ?? handles.find(({ role }) => role === 'stack'))?.options
        .layout ?? {}
    );
  }

  get usesBaselines(): boolean {
    return this.baselineEntries > 0 || this.baselineStacks;
  }

  /** Whether a width can depend on a height. */
  get crossesAxes(): boolean {
    return this.crossingEntries > 0 || this.placements.some(({ natural }) => natural.ratio !== undefined);
  }

  round(length: number): number {
    // The nudge makes both edges of a whole number of pixels round the same way at a half.
    return Math.round(length * this.scale + 1e-6) / this.scale;
  }

  roundUp(length: number): number {
    return Math.max(0, Math.ceil(length * this.scale - 0.005)) / this.scale;
  }

  invalidate(cause: Cause): void {
    if (this.disposed) return;
    this.causes.add(cause);
    queue.hosts.add(this);
    requestFlush();
  }

  /** Notes a constraint that comes (1) or goes (-1). */
  count({ usesBaseline, crossesAxes }: ConstraintEntry, change: 1 | -1): void {
    if (usesBaseline) this.needBaselines();
    if (usesBaseline) this.baselineEntries += change;
    if (crossesAxes) this.crossingEntries += change;
    this.invalidate('constraints');
  }

  /** Starts a new list of its views. */
  begin(outer: Host | null, enclosing: Placement | null): void {
    if (enclosing !== this.enclosing) this.container.invalidate();
    if (enclosing !== null) enclosing.holdsLayout = true;
    outer?.inner.push(this);
    this.inner = [];
    this.enclosing = enclosing;
    this.next = [];
  }

  /** Takes the new list, and its hook's options. `arranged` is given if the root is a stack. */
  end(arranged: readonly ElementNode[] | undefined): void {
    const { next, placements, node, layout } = this;
    if (next.length !== placements.length || next.some((placement, i) => placement !== placements[i])) {
      layout.putInOrder(next.map(({ binding }) => binding.view));
      this.invalidate('views');
    }
    this.placements = next;
    applyStack(this.root, arranged, false);
    if (!node.hasNewOptions) return;
    layout.root.update({ margins: this.options.margins });
    this.container.invalidate();
  }

  /** Brings it up to date with what hooks have changed, ahead of measuring. */
  prepare(): void {
    for (const guide of this.guides) if (!guide.mounted) guide.leave();

    if (!this.causes.has('views')) return;
    const uses =
      stackUsesBaselines(this.layout.root) ||
      this.placements.some(({ binding }) => stackUsesBaselines(binding.view));
    if (uses) this.needBaselines();
    this.baselineStacks = uses;
  }

  solve(size: Partial<Size>): void {
    const { layout, solvedAt } = this;
    if (this.refusedIn === this.passes) return;
    if (
      !layout.changed &&
      solvedAt !== null &&
      solvedAt.width === size.width &&
      solvedAt.height === size.height
    )
      return;
    try {
      layout.solve(size);
    } catch (error) {
      // A layout that is past the solver's limit must not hold up the page's others.
      this.window.reportError(error);
      this.refusedIn = this.passes;
    }
    this.solvedAt = size;
  }

  dispose(): void {
    this.disposed = true;
    this.stopWatching();
    this.root.dispose();
    for (const guide of this.guides) guide.leave();
    queue.hosts.delete(this);
    this.enclosing?.invalidate();
    this.node.host = null;
  }

  private needBaselines(): void {
    if (!this.usesBaselines) for (const placement of this.placements) placement.heightAt = NaN;
  }
}
