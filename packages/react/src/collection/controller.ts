import type { CollectionLayout } from '@mortise/core/collection';
import type { MountedCell } from './cells/mounted-cell.js';
import { flushIfAttached, hooksToCome, prefersReducedMotion } from '../dom/index.js';
import type { CollectionData } from './data/collection-data.js';
import type { Key } from './data/key-table.js';
import { sameLayout } from './data/same-layout.js';
import type { Scene } from './data/scene.js';
import { Engine } from './engine.js';
import { createLiveRegion } from './input/announcer.js';
import { CLICKED_ON, isForCell } from './input/controls.js';
import { Focus } from './input/focus.js';
import { listenForDrags } from './input/pointer.js';
import { Reordering } from './input/reordering.js';
import { boards } from './input/seat.js';
import { Selection } from './input/selection.js';
import { skipOnTab } from './input/tab-order.js';
import { Typeahead } from './input/typeahead.js';
import { Wiggle } from './input/wiggle.js';
import { isReorderable, type CollectionOptions } from './options.js';
import { anchorAround, type Anchor } from './scroll/anchors.js';
import { ownPort } from './scroll/own-port.js';
import { pagePort } from './scroll/page-port.js';
import { findScrollParent } from './scroll/scroll-parent.js';
import { anchorToState } from './scroll/scroll-state.js';

/** What React renders from. */
export interface Snapshot {
  readonly cells: readonly MountedCell[];
  readonly lifted: Key | undefined;
}

/** React allows only so many renders in a row. Cells that turn out tiny can take more: they wait a frame. */
const MOST_RENDERS = 20;

/** Joins a collection view's parts to one another, and to React's commits. */
export class Controller {
  readonly engine: Engine;
  readonly focus: Focus;
  readonly selection: Selection;
  readonly reordering: Reordering;
  readonly typeahead = new Typeahead();
  snapshot: Snapshot;
  /** A layout that a gesture has brought in. It is shown until the `layout` option changes. */
  override: CollectionLayout | null = null;
  /** Stands for the gesture that is scrubbing a change of layout. */
  scrub: object | null = null;
  /** Whether the last commit had its elements, but not the ancestor that is to scroll them. */
  lacksParent = false;
  private readonly wiggle = new Wiggle();
  private readonly listeners = new Set<() => void>();
  private element: HTMLElement | null = null;
  private content: HTMLElement | null = null;
  private parent: HTMLElement | null = null;
  private disconnect: (() => void) | null = null;
  private stopDrags: (() => void) | null = null;
  private complaint: string | undefined;
  private hasHadItems = false;
  private hasDropped = false;
  private renders = 0;
  private resuming = 0;

  constructor(options: CollectionOptions<unknown>, data: CollectionData) {
    const engine = (this.engine = new Engine(options, data));
    this.focus = new Focus(engine);
    this.selection = new Selection(engine);
    this.reordering = new Reordering(engine, () => {
      this.hasDropped = true;
      this.publish();
    });
    this.snapshot = { cells: engine.stage.cells, lifted: undefined };
    engine.kept = () => {
      const { key } = this.reordering;
      return key === undefined ? this.focus.kept : [...this.focus.kept, { kind: 'item', key }];
    };
    engine.onSettle = () => this.didSettle();
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  readonly getSnapshot = (): Snapshot => this.snapshot;

  readonly ref = (element: HTMLElement | null): void => {
    this.element = element;
  };

  readonly contentRef = (element: HTMLElement | null): void => {
    this.content = element;
  };

  commit(options: CollectionOptions<unknown>, given: CollectionData): void {
    const { engine, reordering, element, content } = this;
    const { scene, scroller } = engine;
    const parent = element && findScrollParent(options.scroller, element);
    if (element !== scroller.element || content !== scroller.content || parent !== this.parent)
      this.release();
    this.parent = parent;
    this.lacksParent = element !== null && parent === null;
    const isNewLayout = !sameLayout(options.layout, engine.options.layout);
    if (options.board !== engine.options.board) this.leaveBoard();
    engine.options = options;
    reordering.seat ??= options.board && boards.get(options.board)?.(this);
    const data = reordering.seat?.commit(given) ?? given;
    const isNewData =
      data !== engine.data || this.hasDropped || (reordering.key !== undefined && !isReorderable(options));
    engine.keeper.setSticky(options.stickToEnd === true);
    engine.data = data;
    this.hasDropped = false;
    // Before it reads its size, the stack that it is new in has to arrange it.
    if (engine.isWaiting || this.disconnect === null) flushIfAttached();
    engine.isWaiting = false;
    if (isNewLayout && this.scrub === null) this.override = null;
    if (element && content && parent) this.disconnect ??= this.connect(element, content, parent);
    if (data.complaint !== undefined && data.complaint !== this.complaint)
      console.error(`[mortise] ${data.complaint}`);
    this.complaint = data.complaint;
    this.offerReordering(isReorderable(options) ? element : null);

    const hasNewBands =
      scene?.settings.hasHeaders !== Boolean(options.hasHeaders) ||
      scene.settings.hasFooters !== Boolean(options.hasFooters);
    if (isNewData || isNewLayout || hasNewBands) {
      this.focus.survive();
      engine.change({
        data: reordering.applyTo(data),
        layout: this.override ?? options.layout,
        anchor: (before, after) =>
          isNewLayout && after.data.hasOrderOf(before.data) ? this.pivot(before) : undefined,
      });
    }
    this.restore();
    const { snapshot } = this;
    this.renders++;
    engine.settle();
    if (snapshot === this.snapshot) this.renders = 0;
  }

  release(): void {
    this.leaveBoard();
    this.offerReordering(null);
    this.engine.stage.lift = null;
    this.wiggle.apply([]);
    this.disconnect?.();
    this.disconnect = null;
    if (this.resuming !== 0) cancelAnimationFrame(this.resuming);
    this.resuming = 0;
  }

  /** What a change of layout turns round: the selected cell that is in view, or else the focused one. */
  pivot(scene: Scene): Anchor | undefined {
    const { scroller } = this.engine;
    const visible = [...scene.arrangement.framesIn(scroller.view(), 5000).keys()].map((i) =>
      scene.data.keyAt(i),
    );
    const focused = visible.filter((key) => key === this.focus.cell?.key);
    const key =
      [...focused, ...visible].find((candidate) => this.selection.keys.has(candidate)) ?? focused.at(0);
    return key === undefined ? undefined : anchorAround(key, scene, scroller);
  }

  click(event: MouseEvent): void {
    const { target, shiftKey, detail } = event;
    const { engine, selection } = this;
    const cell = engine.stage.itemHolding(target);
    if (cell === undefined || !isForCell(event, cell.element, CLICKED_ON)) return;
    const { onActivate } = engine.options;
    if (onActivate && (!selection.isOn || detail === 2)) onActivate(cell.value);
    else if (shiftKey && selection.isMultiple) selection.extend(cell.key, cell.key);
    else if (selection.isOn) selection.choose(cell.key);
  }

  private connect(element: HTMLElement, content: HTMLElement, parent: HTMLElement): () => void {
    const port = parent === element ? ownPort(element, content) : pagePort(element, content, parent);
    const { engine } = this;
    // A stack or layout round it has yet to give it its size. Strict Mode and Suspense bring those back unannounced.
    const last = engine.scroller.element;
    engine.isWaiting = last === element || (last === null && hooksToCome() > 0);
    const stops = [engine.connect(port), skipOnTab(element, () => this.focus.skipped)];
    return () => stops.forEach((stop) => stop());
  }

  /** Goes to the initial scroll state, as soon as there are items to look for it among. */
  private restore(): void {
    const { scene, keeper, stage, options } = this.engine;
    if (this.hasHadItems || scene === null || scene.data.count === 0) return;
    this.hasHadItems = true;
    stage.shelves?.restore(options.initialScrollState?.shelves, scene);
    if (keeper.isStuck && options.initialScrollState?.isAtEnd === true) return;
    const anchor = anchorToState(options.initialScrollState, scene);
    if (anchor !== null) keeper.follow(anchor);
  }

  private leaveBoard(): void {
    this.reordering.seat?.leave();
    this.reordering.seat = undefined;
  }

  private offerReordering(element: HTMLElement | null): void {
    const { reordering } = this;
    if ((element === null) === (this.stopDrags === null)) return;
    this.stopDrags?.();
    reordering.liveRegion?.remove();
    this.stopDrags = element && listenForDrags(element, this.engine, reordering);
    reordering.liveRegion = element && createLiveRegion(element);
  }

  private didSettle(): void {
    // The cell that had the focus need no longer be kept.
    if (this.focus.deliver()) return this.engine.settle();
    const { stage, options } = this.engine;
    const lifted = this.reordering.key;
    this.focus.placeTabStop(this.selection.keys);
    const wiggles = lifted !== undefined && options.wiggle && !prefersReducedMotion();
    const movable = ({ kind, key, value }: MountedCell): boolean =>
      kind === 'item' && key !== lifted && options.canMove?.(value) !== false;
    this.wiggle.apply(wiggles ? stage.cells.filter(movable) : []);
    if (stage.cells === this.snapshot.cells && lifted === this.snapshot.lifted) return;
    if (this.renders < MOST_RENDERS) return this.publish();
    this.resuming ||= requestAnimationFrame(() => {
      this.resuming = this.renders = 0;
      this.engine.settle();
    });
  }

  publish(): void {
    this.snapshot = { cells: this.engine.stage.cells, lifted: this.reordering.key };
    for (const listener of this.listeners) listener();
  }
}
