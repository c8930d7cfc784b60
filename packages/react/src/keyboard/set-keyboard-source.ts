import { LayoutError } from '@mortise/core';
import { show } from '@mortise/core/internal';
import type { KeyboardSource } from './state/keyboard-source.js';
import { switchSource } from './state/keyboard-store.js';

const replacements: { readonly source: KeyboardSource }[] = [];

/**
 * Makes every keyboard hook, component and guide on the page read `source` instead of the browser.
 * Returns what undoes that. The latest replacement that has not been undone is the one in use.
 */
export function setKeyboardSource(source: KeyboardSource): () => void {
  if (typeof source?.read !== 'function' || typeof source.subscribe !== 'function') {
    throw new LayoutError(
      'invalid-argument',
      `A keyboard source must have the methods read() and subscribe(notify), but is ${show(source)}.`,
    );
  }
  const replacement = { source };
  replacements.push(replacement);
  switchSource(source);
  return () => {
    if (replacements.includes(replacement)) replacements.splice(replacements.indexOf(replacement), 1);
    switchSource(replacements.at(-1)?.source);
  };
}
