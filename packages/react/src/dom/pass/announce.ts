import { watchForAmbiguity } from '../ambiguity-warning.js';
import { DEVELOPMENT, warnOnce } from '../development.js';
import type { FrameListener } from '../handles/frame-source.js';
import type { Host } from '../host.js';

/** Layouts whose conflicts wait for a render that a new frame has caused. */
const unreported = new Set<Host>();

/** Called after every pass, whichever layouts it added, changed or removed. */
export const passListeners = new Set<() => void>();

function publishFrames(host: Host, waiting: FrameListener[]): void {
  const { node, layout, placements, guides } = host;
  for (const handle of node.handles) {
    if (handle.role !== 'view' || node.placement === null) handle.frames.publish(layout.root.frame, waiting);
  }
  for (const { node: own, binding } of placements) {
    for (const handle of own.handles)
      if (handle.role === 'view' || own.host === null) handle.frames.publish(binding.view.frame, waiting);
  }
  for (const guide of guides) guide.frames.publish(guide.solvedFrame ?? guide.frame, waiting);
}

function reportConflicts(host: Host): void {
  const { layout, reported } = host;
  if (host.disposed || layout.conflicts.length + reported.size === 0) return;
  host.reported = new Set(layout.conflicts.map(({ broken }) => broken));
  for (const conflict of layout.conflicts) {
    if (reported.has(conflict.broken)) continue;
    if (DEVELOPMENT) warnOnce(conflict.broken, () => conflict.toString());
    host.options.onConflict?.(conflict);
  }
}

/** Tells subscribers of the new frames and conflicts. They may render, and so start another pass. */
export function announce(hosts: readonly Host[]): void {
  const waiting: FrameListener[] = [];
  for (const host of hosts) {
    publishFrames(host, waiting);
    unreported.add(host);
    if (DEVELOPMENT) watchForAmbiguity(host);
  }
  const superseded = waiting.map((listener) => listener()).includes(true);
  for (const listener of passListeners) listener();
  if (!superseded) reportWaitingConflicts();
}

export function reportWaitingConflicts(): void {
  for (const host of unreported) {
    unreported.delete(host);
    reportConflicts(host);
  }
}
