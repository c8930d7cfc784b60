import { LayoutError } from '../errors/layout-error.js';
import { work } from '../solver/work.js';

/** How many tracks and items the searches of one axis may lay out, and one search among them. */
const AXIS_BUDGET = 160_000;
const SEARCH_BUDGET = 40_000;

/** How many numbers the solver may read, over all trials. */
const MOST_VISITS = 3e7;

/** What compiling one axis may still cost. It counts work and not time, so a server and a browser stop alike. */
export class Effort {
  private left = AXIS_BUDGET;
  private floor = 0;

  get isSpent(): boolean {
    return this.left <= 0;
  }

  get searchIsOver(): boolean {
    return this.left <= this.floor;
  }

  beginSearch(): void {
    this.floor = Math.max(0, this.left - SEARCH_BUDGET);
  }

  spend(amount: number): void {
    this.left -= amount;
    work.placed += amount;
  }
}

/** Returns what to call after each trial. That refuses a layout whose solves are too hard. */
export function limitSolving(): () => void {
  const last = work.visits + MOST_VISITS;
  return () => {
    if (work.visits > last)
      throw new LayoutError('limit', 'Too many of its views depend on each other to compile it quickly.');
  };
}
