import { useSyncExternalStore } from 'react';
import type { KeyboardState } from './state/derive-keyboard.js';
import { keyboardFrame, keyboardPan, watchKeyboard } from './state/keyboard-store.js';

type KeyboardInset = KeyboardState & {
  /** How far a bar fixed to the top of the page must drop to be seen, once iOS has slid the page up. */
  readonly top: number;
};

const CLOSED: KeyboardInset = { inset: 0, top: 0, height: 0, isOpen: false };
let state = CLOSED;

function getState(): KeyboardInset {
  const { inset, height, isOpen } = keyboardFrame();
  const { top } = keyboardPan();
  if (inset !== state.inset || top !== state.top || height !== state.height)
    state = isOpen ? { inset, top, height, isOpen } : CLOSED;
  return state;
}

const getServerState = (): KeyboardInset => CLOSED;

/** The on-screen keyboard. It needs no provider and no layout, and on a server it is closed. */
export function useKeyboardInset(): KeyboardInset {
  return useSyncExternalStore(watchKeyboard, getState, getServerState);
}
