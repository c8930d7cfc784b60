import { checkLength } from '@mortise/core/internal';
import { setKeyboardSource } from '../keyboard/set-keyboard-source.js';
import type { KeyboardReadings } from '../keyboard/state/keyboard-source.js';
import { listen } from '../keyboard/state/listen.js';
import { followFocus } from './follow-focus.js';

export interface SimulatedKeyboardOptions {
  /** As on a phone, 100 px or less is taken for a hardware keyboard's bar. @default 300 */
  readonly height?: number;
  /** An element that stands for the phone's screen. @default the window */
  readonly screen?: Element;
  /** Shows it while a text field has the focus, as a phone does. @default false */
  readonly followsFocus?: boolean;
}

export interface SimulatedKeyboard {
  /** Opens it, or gives it a new height. */
  show(height?: number): void;
  hide(): void;
  /** Reads as if iOS had slid the page up under the keyboard: `top` rises as `inset` falls. */
  pan(distance: number): void;
  /** Gives the page its real keyboard back. */
  restore(): void;
}

function readScreen(screen: Element | undefined): KeyboardReadings['layout'] {
  const { left = 0, top = 0, width, height } = screen?.getBoundingClientRect() ?? {};
  return { x: left, y: top, width: width || window.innerWidth, height: height || window.innerHeight };
}

/**
 * Replaces the page's keyboard with one that you open and close. It gives the readings of a phone
 * whose visual viewport shrinks, so everything from there on is the code that runs on one.
 */
export function simulateKeyboard({
  height: usualHeight = 300,
  screen,
  followsFocus = false,
}: SimulatedKeyboardOptions = {}): SimulatedKeyboard {
  checkLength(usualHeight, "The keyboard's height");
  let covered = 0;
  let panned = 0;
  let notify: (() => void) | undefined;

  const show = (height = usualHeight): void => {
    covered = checkLength(height, "The keyboard's height");
    panned = Math.min(panned, covered);
    notify?.();
  };
  const restoreSource = setKeyboardSource({
    read(): KeyboardReadings {
      const layout = readScreen(screen);
      return {
        layout,
        visual: { offsetTop: panned, height: layout.height - covered, scale: 1 },
        editing: covered > 0,
      };
    },
    subscribe(listener): () => void {
      notify = listener;
      const stop = listen(window, ['resize'], listener);
      return () => {
        notify = undefined;
        stop();
      };
    },
  });
  const stopFollowing = followsFocus
    ? followFocus(screen, (editing) => show(editing ? covered || usualHeight : 0))
    : undefined;

  return {
    show,
    hide: () => show(0),
    pan(distance): void {
      panned = Math.min(checkLength(distance, 'The distance to pan'), covered);
      notify?.();
    },
    restore(): void {
      stopFollowing?.();
      restoreSource();
    },
  };
}
