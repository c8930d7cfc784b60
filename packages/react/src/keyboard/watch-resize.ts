import { keyboardFrame } from './state/keyboard-store.js';

/**
 * Calls back when an element changes size while the keyboard is open. It waits for the next frame,
 * as a browser reports an error if an element is resized from its own observer.
 */
export function watchResize(element: Element, callback: () => void): () => void {
  if (typeof ResizeObserver !== 'function') return () => undefined;
  let request = 0;
  const observer = new ResizeObserver(() => {
    cancelAnimationFrame(request);
    if (keyboardFrame().isOpen) request = requestAnimationFrame(callback);
  });
  observer.observe(element, { box: 'border-box' });
  return () => {
    cancelAnimationFrame(request);
    observer.disconnect();
  };
}
