import type { MountedCell } from '../cells/mounted-cell.js';
import type { CollectionData } from '../data/collection-data.js';
import type { Move } from '../options.js';
import type { Point } from '../scroll/scroller.js';
import type { Step } from './neighbour.js';

/** A pointer's hold on a lifted cell. */
export interface Hold {
  /** False once the move has ended, by whatever means. */
  readonly isLive: boolean;
  follow(pointer: Point): void;
  /** Scrolls if the pointer is near an edge, by as much as `elapsed` milliseconds call for. */
  scroll(pointer: Point, elapsed: number): void;
  drop(): void;
  cancel(): void;
}

/** A view's place on a board. It is all that a view knows of boards, so one that is on none loads none of their code. */
export interface Seat {
  /** The view's name in announcements. */
  readonly label: string;
  /** The user's data with a visiting item, or without one that is away. */
  amend(data: CollectionData): CollectionData;
  /** The same, once that data has been committed. */
  commit(data: CollectionData): CollectionData;
  willLift(): void;
  hold(cell: MountedCell, pointer: Point): Hold;
  /** Takes the lifted item to the next view that way, if it can go no further in this one. Returns whether it did. */
  step(step: Step): boolean;
  /** A move within the view, as it is on the board. */
  describe(move: Move<unknown>): Move<unknown>;
  /** `data` has the item in its new place. */
  didDrop(move: Move<unknown>, data: CollectionData): void;
  /** Cancels the move of a visiting item. Returns whether there was one. */
  sendHome(): boolean;
  leave(): void;
}

/** What seats a view's controller, for each value that `useBoard` has returned. */
export const boards = new WeakMap<object, (controller: object) => Seat>();
