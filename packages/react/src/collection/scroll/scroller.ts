import type { Axis, Frame, Size } from '@mortise/core';
import { ORIENTATIONS, type Orientation } from '@mortise/core/internal';
import { Glide } from './glide.js';
import { longestScroller, mapOffset } from './offset-map.js';
import { pauseSnapping } from './pause-snapping.js';
import type { Port } from './port.js';
import { ScrollbarHold } from './scrollbar-hold.js';
import { sameViewport, type Viewport } from './viewport.js';

export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A longer step is a drag of the scrollbar, and goes to the matching place in the content. */
const LONGEST_STEP = 3000;

/**
 * The scrolling element, in the content's coordinates. The content may be `shift` ahead of the real
 * scroll position: when it is too long for a browser, and when a correction waits for a scroll to
 * end, because setting the position would stop its momentum. The real length gives way meanwhile, so
 * that the two still end together.
 */
export class Scroller {
  port: Port | null = null;
  readonly scrollbar = new ScrollbarHold();
  readonly glide = new Glide();
  axis: Axis = 'vertical';
  viewport: Viewport;
  isRendered = false;
  /** Once it has been, it keeps its place while it is hidden. */
  hasBeenRendered = false;
  isScrolling = false;
  shift = 0;
  /** The sum of the corrections that have kept things in place. */
  drift: Point = { x: 0, y: 0 };
  private length = -1;
  private writtenLength = -1;
  /** The room before content that is too short to fill the viewport, and rests at its end. */
  private lead = 0;
  private real = 0;
  /** The last change of the real position by others. */
  private step = 0;
  /** How much of what follows the content in a page had come into view, before the content last changed. */
  private past = 0;
  private resumeSnapping: (() => void) | undefined;

  constructor(size: Size) {
    this.viewport = { size, before: 0, after: 0, scale: 1 };
  }

  get element(): HTMLElement | null {
    return this.port?.element ?? null;
  }

  get content(): HTMLElement | null {
    return this.port?.content ?? null;
  }

  get isShared(): boolean {
    return this.port?.isShared === true;
  }

  /** Whether it goes back to its place when it is shown again. A page does only for a reader who was within the content. */
  get keepsPlace(): boolean {
    return !this.isShared || (this.start > 0 && this.start < this.length);
  }

  get orientation(): Orientation {
    return ORIENTATIONS[this.axis];
  }

  /** Where the visible part starts, and how long it is. */
  get start(): number {
    return this.real + this.shift - this.viewport.before;
  }

  get extent(): number {
    const { size, before, after } = this.viewport;
    return size[this.orientation.length] + before + after;
  }

  get realLength(): number {
    return Math.max(0, Math.min(this.length - this.shift, longestScroller(this.viewport.scale)));
  }

  get overflows(): boolean {
    return this.rangeOf(this.length) > 1;
  }

  get isAtStart(): boolean {
    return this.real + this.shift < 0.5;
  }

  get isAtEnd(): boolean {
    return this.remaining <= 1;
  }

  /** How far the content can still scroll. */
  get remaining(): number {
    return this.rangeOf(this.length) - this.real - this.shift;
  }

  /** The visible part, made longer at each end. */
  view(before = 0, after = before): Frame {
    const { orientation, extent } = this;
    const breadth = extent > 0 ? this.viewport.size[orientation.breadth] : 0;
    return orientation.frame(this.start - before, extent + before + after, 0, breadth);
  }

  attach(port: Port): void {
    this.scrollbar.release();
    if (port.element !== this.element || port.content !== this.content) {
      this.alignShortContent(false);
      this.length = this.writtenLength = -1;
    }
    this.port = port;
  }

  setAxis(axis: Axis): void {
    if (axis === this.axis) return;
    this.addDrift(-(this.real + this.shift));
    this.scrollbar.release();
    this.port?.turn(this.axis, axis);
    this.alignShortContent(false);
    this.content?.style.setProperty(this.orientation.length, axis === 'horizontal' ? '100%' : '');
    this.axis = axis;
    this.real = this.isShared ? this.readReal() : 0;
    this.shift = 0;
    this.length = this.writtenLength = -1;
  }

  /** Reads the viewport. Returns whether it has changed. */
  read(): boolean {
    const { port, axis, scrollbar, isRendered } = this;
    if (port === null) return false;
    scrollbar.releaseIfResized();
    this.isRendered = port.isRendered(axis);
    if (!this.isRendered) return false;
    const viewport = port.readViewport(axis);
    const isNew = !sameViewport(viewport, this.viewport);
    const isHeld = isNew && scrollbar.note(port, axis, viewport.size[this.orientation.breadth], this.length);
    if (!isHeld) this.viewport = viewport;
    if (!isRendered) this.recover();
    this.hasBeenRendered = true;
    return isHeld ? this.read() : isNew;
  }

  /** A scroller is hidden some time before an observer says so. Meanwhile its position and all sizes read as 0. */
  confirmRendered(): boolean {
    return (this.isRendered &&= this.port?.isRendered(this.axis) === true);
  }

  /** Returns whether it has changed. */
  setLength(length: number): boolean {
    if (length === this.length || this.content === null) return false;
    this.length = length;
    this.writeLength();
    return true;
  }

  alignShortContent(isAtEnd: boolean): void {
    const room = this.viewport.size[this.orientation.length] - this.length;
    const lead = isAtEnd && !this.isShared ? Math.max(0, room) : 0;
    if (lead === this.lead || this.content === null) return;
    this.addDrift(this.lead - lead);
    this.lead = lead;
    this.content.style[this.axis === 'vertical' ? 'top' : 'insetInlineStart'] = lead > 0 ? `${lead}px` : '';
  }

  /** As `remaining`, but right even if the element has been resized since it was read, which may have scrolled it. */
  readRemaining(): number {
    if (this.port === null) return this.remaining;
    return this.port.readRange(this.axis) - this.real + (this.length - this.shift - this.realLength);
  }

  /** Takes in any scrolling by others, and returns how far that moved the content, or else the element. */
  sync(): number {
    const real = this.isRendered ? this.readReal() : this.real;
    if (real === this.real || (real === 0 && !this.confirmRendered())) return 0;
    const { start } = this;
    const step = real - this.real;
    const realRange = this.rangeOf(this.realLength);
    const isAtRealEnd = real >= realRange - 1;
    // Chromium's compositor overshoots an end that has come nearer, and takes that back from the end itself.
    const isRebound = this.glide.didStep(step, this.realLength) && this.real >= realRange - 1;
    const isGliding = this.glide.isUnderWay;
    const isJump =
      (isGliding && real <= 0) ||
      Math.abs(step) > (real <= 0 || isAtRealEnd ? Math.min(this.extent, LONGEST_STEP) : LONGEST_STEP);
    this.real = real;
    this.step = isJump ? 0 : step;
    if (isJump) {
      const range = this.rangeOf(this.length);
      const offset = isAtRealEnd ? range : Math.min(range, mapOffset(real, this.restingRange, range));
      this.shift = this.snap(offset - Math.min(real, realRange));
      if (Math.abs(this.shift) <= 1) this.shift = 0;
    } else if (isRebound) this.shift -= step;
    else if (isGliding && this.shift < -real) {
      // The content has reached its start early, and waits there.
      this.shift = -real;
    } else if (this.isOutOfRoom) this.rebase();
    this.writeLength();
    this.past = Math.max(0, -this.remaining);
    return this.start - start || step;
  }

  /** Scrolls so that the visible part starts at `start`, or as near as it can. */
  moveTo(start: number, isCorrection: boolean): void {
    const from = this.real + this.shift;
    const offset = this.snap(this.offsetFor(start));
    if (start !== Infinity) this.past = Math.max(0, offset - this.rangeOf(this.length));
    const isInRange = this.isShared || this.real <= this.rangeOf(this.realLength) + 1;
    if (Math.abs(offset - from) < 0.01 && isInRange) return;
    this.shift = offset - this.real;
    if (!isCorrection || !this.isScrolling || this.isOutOfRoom) this.rebase();
    else this.writeLength();
    if (isCorrection) this.addDrift(this.real + this.shift - from);
  }

  /** Puts the real position where the content's offset says that it belongs. */
  rebase(): void {
    const { port } = this;
    if (port === null || !this.isRendered) return;
    const range = this.rangeOf(this.length);
    const offset = Math.max(port.isShared ? -Infinity : 0, this.real + this.shift);
    const real = mapOffset(offset, range, this.restingRange);
    this.shift = offset - real;
    this.writeLength();
    if (Math.abs(real - this.real) > 0.01 || this.real > this.restingRange) {
      // A browser would snap to a cell that is mounted now, however far away.
      this.resumeSnapping ??= pauseSnapping(port.box);
      port.writePosition(this.axis, real);
      this.real = this.readReal();
    }
    if (range === this.restingRange) this.shift = 0;
    else if (real <= this.restingRange && real >= 0) this.shift = this.snap(offset - this.real);
  }

  /** It has got where it was sent, and the cells there are mounted. */
  arrive(): void {
    this.resumeSnapping?.();
    this.resumeSnapping = undefined;
  }

  /** In a page, the browser sets the limits, and an infinite `start` keeps that end of the content where it is. */
  private offsetFor(start: number): number {
    const range = this.rangeOf(this.length);
    if (!this.isShared) return Math.max(0, Math.min(range, start + this.viewport.before));
    if (start === -Infinity) return Math.min(0, this.start);
    if (start !== Infinity) return start;
    return this.start > 0 ? range + this.past : Math.max(this.start, range);
  }

  /** How far the element scrolls when no correction is waiting. */
  private get restingRange(): number {
    return this.rangeOf(Math.min(this.length, longestScroller(this.viewport.scale)));
  }

  /** Whether a correction can wait no longer: the content has ended, or the element is about to and the content is not. */
  private get isOutOfRoom(): boolean {
    const { real, shift, step, realLength } = this;
    const soon = real + 2 * step;
    const isGliding = this.glide.isUnderWay;
    if (shift < 0) return !isGliding && real + shift <= 0;
    const isCutAtEnd = this.length - shift > realLength + 1;
    return (
      (shift > 0 && !isGliding && Math.min(real, soon) <= 0) ||
      (isCutAtEnd && Math.max(real, soon) >= this.rangeOf(realLength) - 1)
    );
  }

  /** An element that was hidden or out of the document may have lost its position. */
  private recover(): void {
    if (!this.hasBeenRendered && !this.isShared) return;
    const offset = this.real + this.shift;
    const { keepsPlace } = this;
    this.real = this.readReal();
    if (keepsPlace) this.shift = offset - this.real;
    else if (this.real <= 0) this.shift = 0;
    this.rebase();
  }

  private writeLength(): void {
    const { content, realLength } = this;
    if (content === null || this.length < 0 || realLength === this.writtenLength) return;
    this.writtenLength = realLength;
    content.style[this.orientation.length] = `${realLength}px`;
  }

  private rangeOf(length: number): number {
    const range = length - this.viewport.size[this.orientation.length];
    return this.isShared ? range : Math.max(0, range);
  }

  private snap(length: number): number {
    return Math.round(length * this.viewport.scale) / this.viewport.scale;
  }

  private addDrift(distance: number): void {
    const { start } = this.orientation;
    this.drift = { ...this.drift, [start]: this.drift[start] + distance };
  }

  private readReal(): number {
    const real = this.port?.readPosition(this.axis) ?? 0;
    return this.isShared ? this.snap(real) : real;
  }
}
