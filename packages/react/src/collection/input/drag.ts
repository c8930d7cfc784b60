import type { Frame } from '@mortise/core';
import type { MountedCell } from '../cells/mounted-cell.js';
import type { Key } from '../data/key-table.js';
import type { Engine } from '../engine.js';
import type { Point } from '../scroll/scroller.js';
import { isRightToLeft } from '../scroll/viewport.js';
import { dropTarget } from './drop-target.js';
import type { Reordering } from './reordering.js';

/** How far the pointer must come back to undo a swap with a larger item that it is still on. */
const TURN = 12;

/** A lifted cell that follows a pointer, and takes the place that it is held over. */
export class Drag {
  private readonly engine: Engine;
  private readonly reordering: Reordering;
  /** Where the cell is held, from its corner. */
  private readonly grip: Point;
  private last: Point;
  private swapped: { readonly key: Key; readonly at: Point } | null = null;

  constructor(engine: Engine, reordering: Reordering, cell: MountedCell, pointer: Point) {
    this.engine = engine;
    this.reordering = reordering;
    this.last = this.inContent(pointer);
    const { drift } = engine.scroller;
    const corner = cell.pose ? { x: cell.pose.x + drift.x, y: cell.pose.y + drift.y } : cell.place.frame;
    this.grip = { x: this.last.x - corner.x, y: this.last.y - corner.y };
    this.follow(pointer);
  }

  follow(pointer: Point): void {
    const { engine, grip, last } = this;
    const { stage, scroller } = engine;
    if (engine.sync()) engine.settle();
    const { scene } = engine;
    if (stage.lift === null || scene === null) return;
    const point = (this.last = this.inContent(pointer));
    stage.lift.at = { x: point.x - grip.x, y: point.y - grip.y };
    stage.paint();
    if (point.x === last.x && point.y === last.y) return;

    const { start } = scroller.orientation;
    const seen = {
      ...point,
      [start]: Math.max(scroller.start, Math.min(scroller.start + scroller.extent - 1, point[start])),
    };
    const lifted = scene.data.indexOf(stage.lift.key);
    const target = dropTarget(scene, lifted, seen);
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

  private inContent({ x, y }: Point): Point {
    const { content, shift, orientation, viewport } = this.engine.scroller;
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
}
