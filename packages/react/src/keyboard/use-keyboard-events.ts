import { useEffect, useInsertionEffect, useRef } from 'react';
import type { KeyboardFrame } from './state/derive-keyboard.js';
import { keyboardFrame, lastClosedFrame, watchKeyboard } from './state/keyboard-store.js';

export interface KeyboardChange {
  readonly before: KeyboardFrame;
  readonly after: KeyboardFrame;
}

export interface KeyboardCallbacks {
  readonly onShow?: (change: KeyboardChange) => void;
  readonly onHide?: (change: KeyboardChange) => void;
  /** Called for every new height or inset, after `onShow` or `onHide` if it is one of those. */
  readonly onChange?: (change: KeyboardChange) => void;
}

/** A callback that throws is reported as uncaught, and the rest of the page still hears of the change. */
function callAlone(callback: KeyboardCallbacks['onChange'], change: KeyboardChange): void {
  try {
    callback?.(change);
  } catch (error) {
    queueMicrotask(() => {
      throw error;
    });
  }
}

/** Calls back when the keyboard shows, hides or changes. It never renders the component. */
export function useKeyboardEvents(callbacks: KeyboardCallbacks): void {
  const latest = useRef(callbacks);
  useInsertionEffect(() => {
    latest.current = callbacks;
  });
  useEffect(() => {
    let last: KeyboardFrame | undefined = undefined;
    const stop = watchKeyboard(() => {
      if (last === undefined) return;
      const after = keyboardFrame();
      // The viewport may have been resized or turned while the keyboard was away.
      const before = last.isOpen ? last : lastClosedFrame();
      last = after;
      if (after.height === before.height && after.inset === before.inset) return;
      const { onShow, onHide, onChange } = latest.current;
      if (after.isOpen !== before.isOpen) callAlone(after.isOpen ? onShow : onHide, { before, after });
      callAlone(onChange, { before, after });
    });
    last = keyboardFrame();
    return stop;
  }, []);
}
