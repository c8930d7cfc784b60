import type { Frame } from '@mortise/core';
import { floatDraggedCell } from '../cells/float.js';
import type { MountedCell } from '../cells/mounted-cell.js';
import { Progress } from '../cells/progress.js';
import type { Shelving } from '../cells/shelving.js';
import type { CellName } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import type { Scene } from '../data/scene.js';
import type { Engine } from '../engine.js';
import type { ScrollAlignment } from '../scroll/anchors.js';
import { isPlaceIn, type ScrollState } from '../scroll/scroll-state.js';
import type { Line } from './line.js';
import { MountedShelf } from './mounted-shelf.js';
import { shelfIn, type ShelfGeometry } from './shelf-geometry.js';
import { offsetKeeping, offsetShowing, placeOn } from './shelf-offsets.js';

const MOST_CELLS = 5000;

/** The shelves of one view: where each is scrolled to, and the elements of those that have mounted cells. */
export class Shelves implements Shelving {
  private readonly engine: Engine;
  /** By section key. They outlast the elements. */
  private readonly offsets = new Map<Key, number>();
  private mounted = new Map<Key, MountedShelf>();
  private readonly slides = new Map<Key, Progress>();
  /** A focused cell that is about to get a new element, on another shelf or on none. */
  private moving: { readonly cell: MountedCell; readonly element: HTMLElement | null } | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  carryOver(before: Scene | null, after: Scene): void {
    for (const [key, offset] of this.offsets) {
      const line = shelfIn(after, key)?.line;
      // A shelf that is empty may be loading.
      if (line === undefined || line.count === 0) continue;
      const kept =
        before !== null && this.engine.stage.lift === null ? offsetKeeping(key, before, after) : undefined;
      this.store(key, line, kept ?? offset);
    }
  }

  overscanned(scene: Scene, area: Frame, overscan: number): CellName[] {
    const { arrangement, data } = scene;
    return (area.width > 0 ? arrangement.sectionsIn(area, MOST_CELLS) : []).flatMap((section) => {
      const frame = shelfIn(scene, data.keyAt(section, 'header'))?.frame;
      if (frame === undefined || frame.y >= area.y + area.height || frame.y + frame.height <= area.y)
        return [];
      const wide = { ...frame, x: -overscan, width: frame.width + 2 * overscan };
      return [...arrangement.framesIn(wide, MOST_CELLS).keys()].map((index) => ({
        kind: 'item',
        key: data.keyAt(index),
      }));
    });
  }

  assign(scene: Scene): void {
    const { stage, scroller } = this.engine;
    const { data } = scene;
    const found = new Map<Key, MountedShelf | undefined>();
    let hasChanged = false;
    for (const cell of stage.cells) {
      if (cell.kind !== 'item' || cell.exit !== null) continue;
      const key = data.keyAt(data.pathOf(cell.index).section, 'header');
      if (!found.has(key)) found.set(key, this.mount(key, shelfIn(scene, key)));
      if (cell.shelf === found.get(key)) continue;
      if (cell.element !== null && cell === stage.focused) this.moving = { cell, element: cell.element };
      cell.shelf = found.get(key);
      hasChanged = true;
    }
    const inUse = new Set(stage.cells.map(({ shelf }) => shelf));
    this.mounted = new Map([...this.mounted].filter(([, shelf]) => inUse.has(shelf)));
    if (hasChanged) stage.cells = [...stage.cells];
    if (this.mounted.size > 0) stage.float ??= floatDraggedCell(stage, scroller);
  }

  /** A shelf reaches as far as any of its cells, so that it cuts off none that is on its way. */
  paint(): void {
    const { stage, scroller } = this.engine;
    for (const shelf of this.mounted.values()) {
      let { y: top, height: bottom } = shelf.geometry.frame;
      bottom += top;
      for (const cell of stage.batch === null ? [] : stage.cells) {
        if (cell.shelf !== shelf || cell.pose === null || cell.element?.style.position === 'fixed') continue;
        top = Math.min(top, cell.pose.y + scroller.drift.y);
        bottom = Math.max(bottom, cell.pose.y + scroller.drift.y + cell.pose.height);
      }
      shelf.paint(top - scroller.shift, bottom - scroller.shift);
    }
  }

  rest(): void {
    const { moving } = this;
    for (const [key, shelf] of this.mounted) {
      shelf.recover();
      if (!this.slides.has(key)) shelf.arrive();
    }
    if (moving === undefined || moving.cell.element === moving.element) return;
    this.moving = undefined;
    moving.cell.element?.focus({ preventScroll: true });
  }

  slideTo(item: Key, align: ScrollAlignment, isSmooth: boolean): void {
    const { engine } = this;
    const { scene, transition } = engine;
    const index = scene?.data.indexOf(item) ?? -1;
    if (scene === null || index < 0) return;
    const path = scene.data.pathOf(index);
    const key = scene.data.keyAt(path.section, 'header');
    const line = shelfIn(scene, key)?.line;
    if (line === undefined) return;
    const [from, to] = [line.offset, offsetShowing(line, path.index, align)];
    this.stopSliding(key);
    if (!isSmooth || transition === false) return this.scrollTo(key, to);
    const progress = new Progress();
    const step = (): void => {
      this.scrollTo(key, from + (to - from) * progress.value);
      engine.settle();
    };
    this.slides.set(key, progress);
    progress.play(transition, step, () => {
      this.slides.delete(key);
      step();
    });
  }

  save(): Pick<ScrollState, 'shelves'> {
    const { scene } = this.engine;
    const shelves = [...this.offsets.keys()].flatMap((key) => (scene && placeOn(key, scene)) ?? []);
    return shelves.length > 0 ? { shelves } : {};
  }

  restore(places: unknown, scene: Scene): void {
    for (const place of Array.isArray(places) ? (places as unknown[]) : []) {
      if (!isPlaceIn(scene, place)) continue;
      const { section, index } = scene.data.pathOf(scene.data.indexOf(place.key));
      const key = scene.data.keyAt(section, 'header');
      const line = shelfIn(scene, key)?.line;
      if (line !== undefined) this.store(key, line, line.startOf(index) + place.offset);
    }
  }

  private stopSliding(key: Key): void {
    this.slides.get(key)?.stop();
    this.slides.delete(key);
  }

  private mount(key: Key, geometry: ShelfGeometry | undefined): MountedShelf | undefined {
    if (geometry === undefined) return undefined;
    const { engine } = this;
    const shelf =
      this.mounted.get(key) ??
      new MountedShelf(key, geometry, engine.scroller, (offset) => {
        this.stopSliding(key);
        this.scrollTo(key, offset);
        engine.settle();
      });
    shelf.geometry = geometry;
    this.mounted.set(key, shelf);
    return shelf;
  }

  /** A change that is being animated scrolls along. */
  private scrollTo(key: Key, offset: number): void {
    const { scene, stage } = this.engine;
    const line = scene && shelfIn(scene, key)?.line;
    if (!line) return;
    const was = line.offset;
    this.store(key, line, offset);
    const distance = line.offset - was;
    const previous = stage.batch && shelfIn(stage.batch.previous, key)?.line;
    if (previous) previous.offset += distance;
    for (const cell of stage.cells) {
      if (cell.shelf === undefined || cell.shelf !== this.mounted.get(key)) continue;
      for (const name of ['pose', 'from', 'exit'] as const) {
        const pose = cell[name];
        cell[name] = pose && { ...pose, x: pose.x - distance };
      }
    }
  }

  private store(key: Key, line: Line, offset: number): void {
    const { scale } = this.engine.scroller.viewport;
    line.offset = Math.round(Math.max(0, Math.min(line.range, offset)) * scale) / scale;
    if (line.offset === 0) this.offsets.delete(key);
    else this.offsets.set(key, line.offset);
  }
}
