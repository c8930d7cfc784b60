import { useSyncExternalStore } from 'react';
import type { KeyboardState } from './state/derive-keyboard.js';
import { keyboardFrame, watchKeyboard } from './state/keyboard-store.js';

const CLOSED: KeyboardState = { inset: 0, height: 0, isOpen: false };
let state = CLOSED;

function getState(): KeyboardState {
  const { inset, height, isOpen } = keyboardFrame();
  if (inset !== state.inset || height !== state.height) state = isOpen ? { inset, height, isOpen } : CLOSED;
  return state;
}

const getServerState = (): KeyboardState => CLOSED;

/** The on-screen keyboard. It needs no provider and no layout, and on a server it is closed. */
export function useKeyboardInset(): KeyboardState {
  return useSyncExternalStore(watchKeyboard, getState, getServerState);
}
