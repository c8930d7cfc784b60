import type { Frame } from '@mortise/core';
import { EMPTY_FRAME, sameFrame } from '@mortise/core/internal';

/** Returns true if it is about to change the constraints, so that conflicts can wait for that. */
export type FrameListener = () => boolean | undefined;

/** A handle's last solved frame, for those who subscribe to it. */
export class FrameSource {
  frame: Frame = EMPTY_FRAME;
  /** Whether a solve has given it yet. */
  known = false;
  private listeners: Set<FrameListener> | null = null;

  /** Whether a component renders with it. */
  get watched(): boolean {
    return (this.listeners?.size ?? 0) > 0;
  }

  subscribe(listener: FrameListener): () => void {
    (this.listeners ??= new Set()).add(listener);
    return () => void this.listeners?.delete(listener);
  }

  /** Adds to `waiting` the listeners that need to hear of it. */
  publish(frame: Frame, waiting: FrameListener[]): void {
    if (this.known && sameFrame(frame, this.frame)) return;
    this.frame = frame;
    this.known = true;
    if (this.listeners !== null) waiting.push(...this.listeners);
  }
}
