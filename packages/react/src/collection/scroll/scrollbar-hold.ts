import type { Axis } from '@mortise/core';
import type { Port } from './port.js';

/** Keeps a scrollbar that would come and go for ever, because the content overflows only without one. */
export class ScrollbarHold {
  /** The viewport's breadths in this round of layout, and the content's length before the last of them. */
  private breadths: number[] = [];
  private length = 0;
  private held: { readonly port: Port; readonly axis: Axis; readonly outerSize: string } | null = null;

  /** Takes in a new viewport. Returns whether it has just held the scrollbar, which changes that again. */
  note(port: Port, axis: Axis, breadth: number, length: number): boolean {
    const { breadths } = this;
    if (this.held === null && breadth === breadths.at(-2) && breadth !== breadths.at(-1)) {
      port.holdScrollbar(axis, Math.max(length, this.length));
      this.held = { port, axis, outerSize: port.readOuterSize() };
      return true;
    }
    breadths.push(breadth);
    this.length = length;
    return false;
  }

  /** The layout has come to rest, so a return to an earlier breadth is no sign of a loop. */
  rest(): void {
    this.breadths = [];
  }

  releaseIfResized(): void {
    if (this.held?.outerSize !== this.held?.port.readOuterSize()) this.release();
  }

  release(): void {
    this.held?.port.holdScrollbar(this.held.axis, null);
    this.held = null;
  }
}
