import { windowOf } from '../../dom/index.js';
import type { Port } from './port.js';

const SCROLL_END_DELAY = 150;

export interface ScrollListener {
  /** The position may have changed. */
  onMove(): void;
  /** A wheel or a finger has moved. */
  onPush(): void;
  /** The browser says that a scroll is over, though another may follow at once. */
  onArrive(): void;
  /** The position has not changed for a while. */
  onEnd(): void;
  /** The viewport or any cell may have changed size. */
  onResize(): void;
}

/** Listens to a port, and tells when its scrolling has ended. */
export class ScrollWatch {
  private readonly window: Window;
  private readonly listening: AbortController;
  private readonly onEnd: () => void;
  private timer = 0;

  constructor(port: Port, { onMove, onPush, onArrive, onEnd, onResize }: ScrollListener) {
    const window = (this.window = windowOf(port.element));
    const { signal } = (this.listening = new window.AbortController());
    this.onEnd = onEnd;
    const listeners = { scroll: onMove, scrollend: onArrive, wheel: onPush, touchmove: onPush };
    for (const [type, listener] of Object.entries(listeners))
      port.target.addEventListener(type, listener, { capture: listener === onPush, passive: true, signal });
    port.listen?.(onMove, onResize, signal);
    // An image that fails changes no size, but its cell need wait no longer.
    port.element.addEventListener('error', onResize, { capture: true, signal });
  }

  didScroll(): void {
    this.window.clearTimeout(this.timer);
    this.timer = this.window.setTimeout(this.onEnd, SCROLL_END_DELAY);
  }

  dispose(): void {
    this.listening.abort();
    this.window.clearTimeout(this.timer);
  }
}
