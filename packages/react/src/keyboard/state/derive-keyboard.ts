import type { KeyboardReadings } from './keyboard-source.js';

export interface KeyboardState {
  /** How far a bar fixed to the bottom of the page must rise to clear the keyboard. */
  readonly inset: number;
  /** The keyboard's own height, even where the browser has made room for it. */
  readonly height: number;
  readonly isOpen: boolean;
}

/** The keyboard in client coordinates. A closed one lies flat on the bottom of the viewport. */
export interface KeyboardFrame extends KeyboardState {
  readonly x: number;
  readonly y: number;
  readonly width: number;
}

/** The layout viewport's size with no keyboard. It is all that one reading passes to the next. */
export interface Resting {
  readonly width: number;
  readonly height: number;
}

/** How far the browser has slid the page up for the keyboard, which hides as much of its top. */
export interface Pan {
  /** Where the part in sight starts, from the top of the layout viewport. */
  readonly top: number;
  /** The same edge in client coordinates. */
  readonly y: number;
}

/** A hardware keyboard's bar, or a URL bar that comes back, takes less than this. */
const LEAST_HEIGHT = 100;

/** The keyboard's rectangle is in whole pixels, and the viewport is not. */
const ROUNDING = 2;

const tidy = (length: number): number => Math.round(length * 100) / 100;

/** The keyboard that a set of readings means. The readings alone decide how the browser shows it. */
export function deriveKeyboard(
  { layout, visual, overlay, editing, touch }: KeyboardReadings,
  before?: Resting,
): { frame: KeyboardFrame; pan: Pan; resting: Resting } {
  const { x, y, width, height: viewport } = layout;
  const remembers = editing && touch && before !== undefined && Math.abs(before.width - width) < 1;
  const resting = { width, height: remembers ? Math.max(before.height, viewport) : viewport };
  // Pinch zoom alone leaves this product equal to the layout viewport's height.
  const hidden = visual ? viewport - visual.height * visual.scale : 0;

  let height = 0;
  let top = viewport;
  let panned = 0;
  if (overlay && overlay.height > 0 && overlay.width > width - ROUNDING) {
    height = overlay.height;
    top = viewport - height;
  } else if (editing && visual && hidden > LEAST_HEIGHT) {
    height = hidden;
    top = visual.offsetTop + visual.height;
    panned = Math.max(0, visual.offsetTop);
  } else if (resting.height - viewport > LEAST_HEIGHT) {
    height = resting.height - viewport;
  }
  const inset = tidy(Math.max(0, viewport - top));
  const frame = { x, y: tidy(y + top), width, height: tidy(height), inset, isOpen: height > 0 };
  return { frame, pan: { top: tidy(panned), y: tidy(y + panned) }, resting };
}
