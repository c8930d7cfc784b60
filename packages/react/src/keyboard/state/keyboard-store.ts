import { browserSource } from './browser-source.js';
import { deriveKeyboard, type KeyboardFrame, type Pan, type Resting } from './derive-keyboard.js';
import type { KeyboardSource } from './keyboard-source.js';
import { listen } from './listen.js';

/**
 * The waits between further readings after an event, in ms, from the next frame on. iOS gives stale
 * values inside the event, and pans afterwards without always saying so.
 */
const SETTLING = [16, 50, 100, 150, 200, 300];

/** What can move an element towards or away from a keyboard that stays where it is. */
const MOVES = ['scroll', 'transitionend', 'animationend'];

const CLOSED: KeyboardFrame = { x: 0, y: 0, width: 0, height: 0, inset: 0, isOpen: false };

const UNPANNED: Pan = { top: 0, y: 0 };

const listeners = new Set<() => void>();
let source = browserSource;
let frame = CLOSED;
let closedFrame = CLOSED;
let pan = UNPANNED;
let resting: Resting | undefined;
let timer: number | undefined;
let stopSource: (() => void) | undefined;
let stopMoves: (() => void) | undefined;

function setFrame(next: KeyboardFrame, nextPan: Pan): void {
  const wasOpen = frame.isOpen;
  frame = next;
  pan = nextPan;
  if (!next.isOpen) closedFrame = next;
  if (wasOpen && !next.isOpen) stopMoves?.();
  if (next.isOpen && !wasOpen) stopMoves = listen(window, MOVES, update);
  if (wasOpen || next.isOpen) for (const listener of listeners) listener();
}

/** Takes a reading. Returns whether it was news. */
function update(): boolean {
  const { height, inset } = frame;
  const { top } = pan;
  const derived = deriveKeyboard(source.read(), resting);
  resting = derived.resting;
  setFrame(derived.frame, derived.pan);
  return frame.height !== height || frame.inset !== inset || pan.top !== top;
}

function settle(step: number): void {
  clearTimeout(timer);
  if (step < SETTLING.length && listeners.size > 0)
    timer = window.setTimeout(() => settle(update() ? 0 : step + 1), SETTLING[step]);
}

function notify(): void {
  if (listeners.size === 0) return;
  settle(0);
  update();
}

function connect(): void {
  stopSource = source.subscribe(notify);
  notify();
}

/** The keyboard at the last reading. It is closed while nobody watches. */
export function keyboardFrame(): KeyboardFrame {
  return frame;
}

/** The pan at the last reading. There is none while the keyboard is closed. */
export function keyboardPan(): Pan {
  return pan;
}

export function lastClosedFrame(): KeyboardFrame {
  return closedFrame;
}

/** Where its top edge is at this instant, to compare with a client rectangle. Closed, it is infinitely far. */
export function readKeyboardTop(): number {
  if (!frame.isOpen) return Infinity;
  const now = deriveKeyboard(source.read(), resting).frame;
  // Between one field and the next, nothing has the focus and the readings say that it has closed.
  return (now.isOpen ? now : frame).y;
}

/**
 * Calls `listener` when the keyboard closes and, while it is open, whenever it or the page may have
 * moved. All listeners share one subscription to the source.
 */
export function watchKeyboard(listener: () => void): () => void {
  listeners.add(listener);
  if (listeners.size === 1) connect();
  return () => {
    if (!listeners.delete(listener) || listeners.size > 0) return;
    stopSource?.();
    clearTimeout(timer);
    setFrame(CLOSED, UNPANNED);
    // One screen may give way to another in the same commit, with the keyboard still up.
    queueMicrotask(() => {
      if (listeners.size === 0) resting = undefined;
    });
  };
}

export function switchSource(next: KeyboardSource = browserSource): void {
  if (next === source) return;
  source = next;
  resting = undefined;
  if (listeners.size === 0) return;
  stopSource?.();
  connect();
}
