import type { CollectionLayout } from '@mortise/core/collection';
import { prefersReducedMotion, windowOf } from '../dom/index.js';
import { isResized, layOutContents, measureCells } from './cells/measure-cells.js';
import { DEFAULT_TRANSITION, type CollectionTransition, type Progress } from './cells/progress.js';
import { shelving } from './cells/shelving.js';
import { SizeWatch, type Resized } from './cells/size-watch.js';
import { Stage } from './cells/stage.js';
import type { CellName, CollectionData } from './data/collection-data.js';
import { Scene } from './data/scene.js';
import type { CollectionOptions } from './options.js';
import { anchorAfterGlide, type Anchor } from './scroll/anchors.js';
import { Bookmark } from './scroll/bookmark.js';
import { DisplayTracker } from './scroll/display-tracker.js';
import { EdgeTracker } from './scroll/edge-tracker.js';
import { anchorAtFocus } from './scroll/focus-anchor.js';
import { Keeper } from './scroll/keeper.js';
import type { Port } from './scroll/port.js';
import { ScrollWatch } from './scroll/scroll-watch.js';
import { Scroller } from './scroll/scroller.js';

export interface Change {
  readonly data: CollectionData;
  readonly layout: CollectionLayout;
  /** Chooses what stays put, given the scenes before and after. Default: what is in view. */
  readonly anchor?: (before: Scene, after: Scene) => Anchor | undefined;
  /** `always` animates even if no frame differs; `held` leaves the progress to the caller. */
  readonly motion?: 'always' | 'held';
}

/** Scrollbars and measurements take a few rounds to agree. This bound ends the ones that never do. */
const MOST_ROUNDS = 12;

/** Keeps the scroll position, the measurements and the mounted cells in agreement with a scene. */
export class Engine {
  options: CollectionOptions<unknown>;
  /** The data as the user gave it. The scene's differs while an item is being moved. */
  data: CollectionData;
  scene: Scene | null = null;
  readonly scroller: Scroller;
  readonly keeper: Keeper;
  readonly stage: Stage;
  /** Cells that stay mounted wherever they are. */
  kept: () => CellName[] = () => [];
  /** Called after each layout. */
  onSettle: () => void = () => undefined;
  /** Puts off all layout until the next commit. */
  isWaiting = false;
  private readonly display = new DisplayTracker();
  private readonly bookmark = new Bookmark();
  private readonly edges = new EdgeTracker();
  private watch: SizeWatch | null = null;
  private scrolling: ScrollWatch | null = null;
  private mustRead = true;
  private isSettling = false;
  /** Counts the changes of geometry. */
  private revision = 0;
  /** All that the last choice of cells depended on, if that was only the geometry and the position. */
  private chosenFor = '';

  constructor(options: CollectionOptions<unknown>, data: CollectionData) {
    this.options = options;
    this.data = data;
    this.scroller = new Scroller(options.initialSize ?? { width: 0, height: 0 });
    this.keeper = new Keeper(this.scroller, options.stickToEnd === true);
    this.stage = new Stage(this.scroller);
    if (options.initialSize === undefined) return;
    this.scroller.axis = options.layout.axis ?? 'vertical';
    this.scene = this.sceneFor(data, options.layout);
    this.choose(this.scene);
    this.stage.paint();
  }

  get transition(): CollectionTransition {
    return !this.scroller.isRendered || prefersReducedMotion()
      ? false
      : (this.options.transition ?? DEFAULT_TRANSITION);
  }

  /** Returns what disconnects it. */
  connect(port: Port): () => void {
    const { scroller } = this;
    scroller.attach(port);
    this.scrolling = new ScrollWatch(port, {
      onMove: () => (this.sync() || scroller.isScrolling) && this.settle(),
      onPush: () => scroller.glide.didPush(),
      onArrive: () => this.finishGlide(),
      onEnd: () => this.didStopScrolling(),
      onResize: () => this.didResize(null),
    });
    this.watch = new SizeWatch(windowOf(port.element), (elements) => this.didResize(elements));
    this.mustRead = true;
    return () => {
      scroller.isScrolling = scroller.isRendered = false;
      scroller.arrive();
      this.scrolling?.dispose();
      this.watch?.dispose();
      this.scrolling = this.watch = null;
      this.stage.end();
      this.display.end(this.options);
    };
  }

  /** Takes in the user's scrolling, which ends any anchor. Returns whether there was any. */
  sync(): boolean {
    const distance = this.scroller.sync();
    if (distance === 0) return false;
    this.keeper.didScroll(distance);
    this.scroller.isScrolling = true;
    this.scrolling?.didScroll();
    this.display.didScroll(distance, performance.now());
    return true;
  }

  /** Goes over to other data or another layout. Returns the progress of the animation, if it starts one. */
  change({ data, layout, anchor, motion }: Change): Progress | null {
    const { scene: before, scroller, keeper, stage, transition } = this;
    this.sync();
    const axis = layout?.axis ?? 'vertical';
    if (before === null) {
      scroller.setAxis(axis);
      scroller.read();
      this.scene = this.sceneFor(data, layout);
      return null;
    }
    const after = this.sceneFor(data, layout);
    const isReordered = !data.hasOrderOf(before.data);
    if (isReordered) scroller.glide.didChangeItems();
    const moves = isReordered || motion !== undefined || stage.differsIn(after);
    let progress: Progress | null = null;
    if (moves) {
      const { stickToEnd = false, keepPositionAtStart = stickToEnd } = this.options;
      // Only a gesture has a better claim than the end.
      const preferred = keeper.isStuck && motion === undefined ? undefined : anchor?.(before, after);
      keeper.holdThrough(before, data, keepPositionAtStart, preferred);
      if ((transition === false || keeper.anchor?.isSmooth) && motion !== 'held') stage.end();
      else progress = stage.begin(before, this.options);
      scroller.scrollbar.release();
    } else this.hold(before);
    scroller.setAxis(axis);
    this.adopt(after);
    if (progress !== null && motion !== 'held') this.play(progress);
    return progress;
  }

  /** Runs the present change to its end. */
  play(progress: Progress): void {
    const { transition, stage } = this;
    const finish = (): void => {
      stage.end();
      this.settle();
    };
    if (transition === false) finish();
    else progress.play(transition, () => stage.paint(), finish);
  }

  settle(): void {
    const { scroller, keeper, stage, watch } = this;
    if (watch === null || this.isSettling || this.isWaiting || this.scene === null) return;
    let hasNewViewport = false;
    this.isSettling = watch.isMuted = true;
    try {
      if (keeper.anchor !== null || (this.mustRead && scroller.isShared)) this.sync();
      for (let round = 0; round < MOST_ROUNDS; round++) {
        if (this.mustRead) hasNewViewport = this.readViewport(this.scene) || hasNewViewport;
        const scene: Scene = this.scene;
        const { overflows } = scroller;
        const isNewLength = scroller.setLength(scene.arrangement.contentSize[scroller.orientation.length]);
        // Content that overflows before and after changes neither the scrollbar nor the scroller's size.
        this.mustRead = isNewLength && !(overflows && scroller.overflows);
        // A layout that the scroller is a view of may not let it grow with its content.
        if (this.mustRead) layOutContents([scroller]);
        scroller.alignShortContent(this.options.stickToEnd === true);
        const { anchor } = keeper;
        if (scroller.hasBeenRendered && (anchor !== null || isNewLength))
          scroller.moveTo(anchor?.startIn(scene) ?? scroller.start, !anchor?.travels);
        if (this.mustRead && round < MOST_ROUNDS - 1) continue;
        this.choose(scene);
        if (!this.measure(scene)) break;
      }
      const hasLeftPage = !scroller.isRendered && !scroller.keepsPlace && !keeper.isOnTheWay;
      if (keeper.anchor?.isBrief || hasLeftPage) keeper.follow(null);
      stage.paint();
      if (hasNewViewport) layOutContents(stage.cells);
    } finally {
      this.isSettling = watch.isMuted = false;
    }
    const watched = stage.cells.map(({ box, place }) => (place.frame.fit === undefined ? null : box));
    watch.watchOnly(
      new Set(
        [scroller.element, scroller.port?.box ?? null, ...watched].filter((element) => element !== null),
      ),
    );
    this.onSettle();
    // Until the new cells are mounted and measured, what is in view is a guess.
    if (stage.isMounting) return;
    scroller.scrollbar.rest();
    stage.shelves?.rest();
    if (!scroller.isScrolling) scroller.port?.rest?.(stage.cells.map(({ element }) => element));
    if (scroller.isRendered) {
      keeper.rest(this.scene);
      this.bookmark.place(stage.cells, scroller);
    }
    if (!keeper.isOnTheWay) scroller.arrive();
    this.display.update(this.scene, scroller, this.options);
    if (scroller.isRendered)
      this.edges.update(this.scene, scroller, keeper.isStuck || scroller.isAtEnd, this.options);
  }

  private sceneFor(data: CollectionData, layout: CollectionLayout): Scene {
    const { size: viewport, scale } = this.scroller.viewport;
    const { hasHeaders = false, hasFooters = false } = this.options;
    const scene = new Scene({ data, layout, viewport, scale, hasHeaders, hasFooters }, this.scene);
    (this.stage.shelves ??= shelving.start?.(this))?.carryOver(this.scene, scene);
    return scene;
  }

  private adopt(scene: Scene): void {
    this.scene = scene;
    this.revision++;
    this.mustRead = true;
    for (const cell of this.stage.cells) cell.needsMeasuring = true;
  }

  /** Makes sure that there is an anchor, before the geometry changes. */
  private hold(scene: Scene): void {
    this.sync();
    this.keeper.hold(scene);
  }

  private readViewport(scene: Scene): boolean {
    if (!this.scroller.read()) return false;
    this.hold(scene);
    this.adopt(this.sceneFor(scene.data, scene.settings.layout));
    return true;
  }

  private choose(scene: Scene): void {
    const { stage, scroller, options } = this;
    const overscan = options.overscan ?? 150;
    const area = scroller.view(overscan);
    const kept = this.kept().concat(stage.shelves?.overscanned(scene, area, overscan) ?? []);
    const isPlain = kept.length === 0 && stage.batch === null;
    const reasons = isPlain ? `${this.revision} ${scroller.start} ${overscan}` : '';
    if (!isPlain || reasons !== this.chosenFor) stage.choose(scene, this.data, area, kept);
    this.chosenFor = reasons;
  }

  /** Returns whether the geometry has changed. */
  private measure(scene: Scene): boolean {
    const { scroller, stage } = this;
    const cells = stage.cells.filter(
      ({ needsMeasuring, place, box, exit }) =>
        needsMeasuring && place.frame.fit !== undefined && box !== null && exit === null,
    );
    if (cells.length === 0 || !scroller.isRendered) return false;
    const news = measureCells(cells, stage.cells, scroller).filter((measurement) =>
      scene.isNews(measurement),
    );
    if (news.length === 0) return false;
    this.sync();
    const { focused } = stage;
    const read = this.bookmark.anchorThrough(news, scroller);
    this.keeper.hold(scene, read ?? (focused && anchorAtFocus(focused, news, scene, scroller)));
    scene.record(news, stage.itemsInView);
    this.revision++;
    return true;
  }

  private finishGlide(): void {
    const anchor = anchorAfterGlide(this.scroller);
    if (anchor === undefined) return;
    this.keeper.follow(anchor);
    this.settle();
  }

  private didStopScrolling(): void {
    const { scroller } = this;
    this.finishGlide();
    scroller.isScrolling = false;
    this.display.didStop();
    if (scroller.shift === 0 && !scroller.isShared) return;
    // On a busy page the timer can come before the event of a scroll that goes on.
    if (!this.sync() && scroller.shift !== 0) scroller.rebase();
    this.settle();
  }

  private didResize(elements: Resized | null): void {
    const { port, isRendered: wasRendered } = this.scroller;
    const isAll = elements === null || !wasRendered;
    let isNews = isAll || (port !== null && (elements.has(port.element) || elements.has(port.box)));
    this.mustRead ||= isNews;
    for (const cell of this.stage.cells) {
      if (cell.isStretched || (!isAll && !isResized(cell, elements, this.scene))) continue;
      isNews = cell.needsMeasuring = true;
    }
    if (!isNews) return;
    const { revision } = this;
    this.settle();
    if (revision !== this.revision || this.stage.isMounting) this.watch?.pause();
  }
}
