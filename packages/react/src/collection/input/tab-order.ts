import { windowOf } from '../../dom/index.js';
import type { MountedCell } from '../cells/mounted-cell.js';

/** Firefox moves the focus in a later task than the key's. If it has not by now, it will not. */
const LONGEST_WAIT = 100;

/** WebKitGTK has no name for the key when Shift is down. */
function isTab({ key, code }: KeyboardEvent): boolean {
  return key === 'Tab' || code === 'Tab';
}

/**
 * Makes a change for the moment in which the browser looks for Tab's next stop, so that it does that by
 * its own rules. `change` returns what undoes it. This returns what stops it all.
 */
export function duringTab(element: HTMLElement, change: () => () => void): () => void {
  const window = windowOf(element);
  const listening = new window.AbortController();
  const { signal } = listening;
  let undo: (() => void) | undefined;
  let timer = 0;

  function restore(): void {
    window.clearTimeout(timer);
    undo?.();
    undo = undefined;
  }

  function onKeyDown(event: KeyboardEvent): void {
    restore();
    // A script's event moves no focus.
    if (!isTab(event) || event.defaultPrevented || !event.isTrusted) return;
    undo = change();
    timer = window.setTimeout(restore, LONGEST_WAIT);
  }

  window.addEventListener('keydown', onKeyDown, { signal });
  for (const type of ['focus', 'keyup']) window.addEventListener(type, restore, { signal, capture: true });
  return () => {
    restore();
    listening.abort();
  };
}

/** Has Tab pass over some cells. They are inert meanwhile, so no control's `tabindex` is touched. Returns what stops it. */
export function skipOnTab(element: HTMLElement, skipped: () => readonly MountedCell[]): () => void {
  return duringTab(element, () => {
    const cells = skipped();
    for (const cell of cells) cell.element?.setAttribute('inert', '');
    return () => cells.forEach((cell) => cell.exit === null && cell.element?.removeAttribute('inert'));
  });
}
