import type { Host } from '../host.js';
import { flush, queue } from '../schedule.js';

interface ResizeWatch {
  readonly observer: ResizeObserver;
  readonly hosts: Map<Element, Host>;
  /** The animation frame at which a pause ends. */
  resuming: number | null;
}

const watches = new Map<Window, ResizeWatch>();

/**
 * A browser reports an error if an observed element is resized inside a ResizeObserver's callback,
 * as a fitted or nested container is. The pass checks those itself, so we look away for a frame.
 */
export function pauseResizeWatch(): void {
  for (const [window, watch] of watches) {
    if (watch.resuming !== null) continue;
    watch.observer.disconnect();
    watch.resuming = window.requestAnimationFrame(() => {
      watch.resuming = null;
      for (const element of watch.hosts.keys()) watch.observer.observe(element);
    });
  }
}

function createWatch(Observer: typeof ResizeObserver): ResizeWatch {
  const hosts = new Map<Element, Host>();
  const observer = new Observer((entries) => {
    for (const { target } of entries) hosts.get(target)?.container.check();
    if (queue.hosts.size === 0) return;
    for (const { target } of entries) {
      const host = hosts.get(target);
      if (host && queue.hosts.has(host)) host.container.justRead = true;
    }
    pauseResizeWatch();
    flush();
  });
  return { observer, hosts, resuming: null };
}

/** Lays the host out again, before paint, whenever its container changes size. */
export function watchSize(host: Host): () => void {
  const { window, node } = host;
  if (typeof window.ResizeObserver !== 'function') return () => undefined;
  const watch = watches.get(window) ?? createWatch(window.ResizeObserver);
  watches.set(window, watch);
  watch.hosts.set(node.element, host);
  watch.observer.observe(node.element);
  return () => {
    watch.hosts.delete(node.element);
    watch.observer.unobserve(node.element);
    if (watch.hosts.size > 0) return;
    if (watch.resuming !== null) window.cancelAnimationFrame(watch.resuming);
    watch.observer.disconnect();
    watches.delete(window);
  };
}
