import type { Frame } from '@mortise/core';
import type { CellShelf, MountedCell } from '../cells/mounted-cell.js';
import { shifted } from '../cells/pose.js';
import type { Lift } from '../cells/stage.js';
import type { Key } from '../data/key-table.js';
import type { Engine } from '../engine.js';
import type { Point, Scroller } from '../scroll/scroller.js';
import { isRightToLeft } from '../scroll/viewport.js';
import { autoScroll } from './auto-scroll.js';
import { dropTarget } from './drop-target.js';
import type { Reordering } from './reordering.js';
import type { Hold } from './seat.js';

/** How far the pointer must come back to undo a swap with a larger item that it is still on. */
const TURN = 12;

/** Where a point of the window lies in a view's content. */
export function inContent({ content, shift, orientation, viewport }: Scroller, { x, y }: Point): Point {
  if (content === null) return { x, y };
  const rect = content.getBoundingClientRect();
  const zoom = rect[orientation.breadth] / viewport.size[orientation.breadth] || 1;
  const point = {
    x: (isRightToLeft(content) ? rect.right - x : x - rect.left) / zoom,
    y: (y - rect.top) / zoom,
  };
  point[orientation.start] += shift;
  return point;
}

/** The nearest point that is in view along the axis. */
export function inView({ orientation, start, extent }: Scroller, point: Point): Point {
  return {
    ...point,
    [orientation.start]: Math.max(start, Math.min(start + extent - 1, point[orientation.start])),
  };
}

/** Where a pointer holds a cell, in shares of its size, which may change on the way. */
export function gripOn({ scroller }: Engine, { pose, place }: MountedCell, pointer: Point): Point {
  const { x, y } = inContent(scroller, pointer);
  const corner = pose ? shifted(pose, scroller.drift, 1) : place.frame;
  return { x: (x - corner.x) / (place.frame.width || 1), y: (y - corner.y) / (place.frame.height || 1) };
}

/** A lifted cell that follows a pointer, and takes the place that it is held over. */
export class Drag implements Hold {
  private readonly engine: Engine;
  private readonly reordering: Reordering;
  private readonly lift: Lift | null;
  private readonly grip: Point;
  private last: Point;
  private lastOffset: number | undefined;
  private swapped: { readonly key: Key; readonly at: Point } | null = null;

  constructor(engine: Engine, reordering: Reordering, grip: Point, pointer: Point) {
    this.engine = engine;
    this.reordering = reordering;
    this.lift = engine.stage.lift;
    this.grip = grip;
    this.last = inContent(engine.scroller, pointer);
    this.lastOffset = this.shelf?.offset;
  }

  get isLive(): boolean {
    return this.lift !== null && this.lift === this.engine.stage.lift;
  }

  private get shelf(): CellShelf | undefined {
    return this.lift ? this.engine.stage.itemWith(this.lift.key)?.shelf : undefined;
  }

  drop(): void {
    this.reordering.drop();
  }

  cancel(): void {
    this.reordering.cancel();
  }

  scroll(pointer: Point, elapsed: number): boolean {
    const { element, orientation } = this.engine.scroller;
    const shelf = this.shelf?.element;
    if (shelf) autoScroll(shelf, 'x', pointer, elapsed);
    return element !== null && autoScroll(element, orientation.start, pointer, elapsed);
  }

  /** Draws the cell under the pointer, and returns where that is in the content. */
  carry(pointer: Point): Point {
    const { engine, grip, lift } = this;
    if (engine.sync()) engine.settle();
    const point = inContent(engine.scroller, pointer);
    const frame = lift && engine.scene?.frameOf(lift.key);
    if (frame) lift.at = { x: point.x - grip.x * frame.width, y: point.y - grip.y * frame.height };
    engine.stage.paint();
    return point;
  }

  follow(pointer: Point): void {
    const { engine, last, lastOffset } = this;
    const point = (this.last = this.carry(pointer));
    const { stage, scroller, scene } = engine;
    this.lastOffset = this.shelf?.offset;
    const isStill = point.x === last.x && point.y === last.y && this.lastOffset === lastOffset;
    if (stage.lift === null || scene === null || isStill) return;

    const lifted = scene.data.indexOf(stage.lift.key);
    const target = dropTarget(scene, lifted, inView(scroller, point));
    const key = target?.over && scene.data.keyAt(target.over.index);
    if (target?.over && this.wouldFlicker(key, point, scene.arrangement.frameOf(lifted), target.over.frame))
      return;
    this.swapped =
      target && this.reordering.moveTo(target.path) && key !== undefined ? { key, at: point } : null;
  }

  private wouldFlicker(key: Key | undefined, point: Point, slot: Frame, over: Frame): boolean {
    const { swapped } = this;
    if (swapped === null || swapped.key !== key) return false;
    const dx = over.x + over.width / 2 - slot.x - slot.width / 2;
    const dy = over.y + over.height / 2 - slot.y - slot.height / 2;
    return (point.x - swapped.at.x) * dx + (point.y - swapped.at.y) * dy <= TURN * Math.hypot(dx, dy);
  }
}
