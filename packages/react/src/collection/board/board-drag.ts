import type { MountedCell } from '../cells/mounted-cell.js';
import { autoScroll, seenSpan, spanOf } from '../input/auto-scroll.js';
import { Drag, gripOn } from '../input/drag.js';
import type { Hold } from '../input/seat.js';
import type { Point } from '../scroll/scroller.js';
import type { Exchange } from './exchange.js';
import type { Member } from './member.js';

const AXES = ['x', 'y'] as const;

/** How far a point is from the part of a view that can be seen. */
function distanceTo({ element }: Member, point: Point): number {
  if (element === null) return Infinity;
  const gaps = AXES.map((axis) => {
    const [start, end] = seenSpan(element, axis);
    return end < start ? Infinity : Math.max(0, start - point[axis], point[axis] - end);
  });
  return Math.hypot(...gaps);
}

/** A drag that goes on in whichever view of a board is nearest to the pointer. */
export class BoardDrag implements Hold {
  private readonly exchange: Exchange;
  private readonly grip: Point;
  private host: Member;
  private drag: Drag;

  constructor(exchange: Exchange, host: Member, cell: MountedCell, pointer: Point) {
    this.exchange = exchange;
    this.grip = gripOn(host.engine, cell, pointer);
    this.host = host;
    this.drag = this.dragIn(host, pointer);
  }

  get isLive(): boolean {
    return this.drag.isLive;
  }

  drop(): void {
    this.drag.drop();
  }

  cancel(): void {
    this.drag.cancel();
  }

  follow(pointer: Point): void {
    const { exchange, host } = this;
    const nearest = this.nearestTo(pointer);
    // Over a view that refuses it, the item waits at home, and not in one that it has only crossed.
    const next =
      nearest === host || exchange.offer(host, nearest, pointer) ? nearest : exchange.bringHome(host);
    if (next !== host) this.drag = this.dragIn((this.host = next), pointer);
    if (next === nearest) this.drag.follow(pointer);
    else this.drag.carry(pointer);
  }

  /** The view scrolls first, and then whatever hides other views of the board. */
  scroll(pointer: Point, elapsed: number): void {
    const { element, engine } = this.host;
    const hasScrolled = this.drag.scroll(pointer, elapsed);
    for (const axis of AXES) {
      if (element === null || (hasScrolled && axis === engine.scroller.orientation.start)) continue;
      const edges = [...this.exchange.members].flatMap((other) =>
        other.element ? spanOf(other.element, axis) : [],
      );
      autoScroll(element, axis, pointer, elapsed, [Math.min(...edges), Math.max(...edges)]);
    }
  }

  private nearestTo(pointer: Point): Member {
    let nearest = this.host;
    let least = distanceTo(nearest, pointer);
    for (const member of least > 0 ? this.exchange.members : []) {
      const distance = distanceTo(member, pointer);
      if (distance < least) [nearest, least] = [member, distance];
    }
    return nearest;
  }

  private dragIn({ engine, controller }: Member, pointer: Point): Drag {
    return new Drag(engine, controller.reordering, this.grip, pointer);
  }
}
