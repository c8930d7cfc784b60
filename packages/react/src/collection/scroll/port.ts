import type { Axis } from '@mortise/core';
import type { Viewport } from './viewport.js';

/** What scrolls a collection. A position is how far the content's start has gone past that of the visible part. */
export interface Port {
  /** The collection's element, and its one child. */
  readonly element: HTMLElement;
  readonly content: HTMLElement;
  /** The element that scrolls. */
  readonly box: Element;
  /** Where its events arrive. */
  readonly target: EventTarget;
  /** Whether other things scroll with the content, so that a position may lie before its start or past its end. */
  readonly isShared: boolean;
  /** While it is not, its position reads as 0. */
  isRendered(axis: Axis): boolean;
  readViewport(axis: Axis): Viewport;
  readPosition(axis: Axis): number;
  writePosition(axis: Axis, position: number): void;
  /** The position at which the content ends with the visible part. */
  readRange(axis: Axis): number;
  /** A size that a scrollbar does not change. */
  readOuterSize(): string;
  /** Leaves one axis for the other. */
  turn(from: Axis, to: Axis): void;
  /** Keeps the scrollbar that content of this length brings, or with `null` lets it come and go again. */
  holdScrollbar(axis: Axis, length: number | null): void;
  /** Reports a move that is no scroll, and a change of size that resizes no element, until `signal` aborts. */
  listen?(onMove: () => void, onResize: () => void, signal: AbortSignal): void;
  /** Is told of the cells' elements whenever the scrolling is at rest. */
  rest?(cells: readonly (Element | null)[]): void;
}
