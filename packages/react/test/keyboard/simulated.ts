import { simulateKeyboard } from '@mortise/react/testing';
import { onTestFinished } from 'vitest';

/** A keyboard for one test. */
export function simulated(options) {
  const keyboard = simulateKeyboard(options);
  onTestFinished(keyboard.restore);
  return keyboard;
}

/** How far above the bottom of the window an element ends. */
export function clearance(id) {
  return Math.round(innerHeight - document.getElementById(id).getBoundingClientRect().bottom);
}

export const FULL_SCREEN = { position: 'fixed', inset: 0 };
