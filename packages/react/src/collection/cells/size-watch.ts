import { passListeners } from '../../dom/index.js';

/**
 * Chromium hands the next observer the sizes of the last layout, even if that was one in which a view
 * was being measured. It then finds them changed, and logs an error.
 */
function layOutForNextObserver(document: Document): void {
  document.documentElement.getBoundingClientRect();
}

/** The elements that have a new size, each with its border box. */
export type Resized = ReadonlyMap<Element, ResizeObserverSize | undefined>;

/**
 * Reports the elements that may have changed size, or `null` when any may have. A browser logs an
 * error if an observed element is resized, or first observed, inside a ResizeObserver's callback.
 * So this looks away until the next frame whenever that may happen.
 */
export class SizeWatch {
  /** Set while the owner lays out, and so knows what changes. */
  isMuted = false;
  private readonly window: Window;
  private readonly observer: ResizeObserver | undefined;
  private readonly onChange: (elements: Resized | null) => void;
  private elements = new Set<Element>();
  private resuming: number | null = null;
  private isQueued = false;

  constructor(window: Window & typeof globalThis, onChange: (elements: Resized | null) => void) {
    this.window = window;
    this.onChange = onChange;
    if (typeof window.ResizeObserver !== 'function') return;
    this.observer = new window.ResizeObserver((entries) => {
      onChange(new Map(entries.map(({ target, borderBoxSize }) => [target, borderBoxSize?.[0]])));
      layOutForNextObserver(window.document);
    });
    passListeners.add(this.afterPass);
  }

  watchOnly(elements: Set<Element>): void {
    if (this.resuming === null) {
      for (const element of this.elements) if (!elements.has(element)) this.observer?.unobserve(element);
      for (const element of elements) if (!this.elements.has(element)) this.observer?.observe(element);
    }
    this.elements = elements;
  }

  pause(): void {
    if (this.resuming !== null || this.observer === undefined) return;
    this.observer.disconnect();
    this.resuming = this.window.requestAnimationFrame(() => {
      this.resuming = null;
      for (const element of this.elements) this.observer?.observe(element);
    });
  }

  dispose(): void {
    passListeners.delete(this.afterPass);
    this.observer?.disconnect();
    this.isQueued = false;
    if (this.resuming !== null) this.window.cancelAnimationFrame(this.resuming);
  }

  /** A pass of constraint layout may run in another observer's callback, and resize a cell or the scroller. */
  private readonly afterPass = (): void => {
    if (this.isMuted || this.isQueued) return;
    this.pause();
    this.isQueued = true;
    queueMicrotask(() => {
      if (this.isQueued) this.onChange(null);
      this.isQueued = false;
    });
  };
}
