import { useEffect } from 'react';
import { sharedEffect } from './shared-effect.js';
import { virtualKeyboardOf } from './state/browser-source.js';

const holdOverlay = /* @__PURE__ */ sharedEffect(() => {
  const keyboard = virtualKeyboardOf(window);
  if (!keyboard) return () => undefined;
  const before = keyboard.overlaysContent;
  keyboard.overlaysContent = true;
  return () => {
    keyboard.overlaysContent = before;
  };
});

/**
 * Asks the browser to lay the keyboard over the page, and neither resize nor scroll for it. That
 * holds for the whole page until the last user lets go. Browsers without the API are unaffected.
 */
export function useKeyboardOverlay(enabled = true): void {
  useEffect(() => (enabled ? holdOverlay() : undefined), [enabled]);
}
