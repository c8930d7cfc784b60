import type { Host } from '../host.js';
import { readWrapperOffset } from '../measure/wrapper-offset.js';
import { queue } from '../schedule.js';
import { parentOf } from '../tree/ancestry.js';
import { measureHeights, resetHeights } from './measure-heights.js';
import { measureNaturals } from './measure-naturals.js';
import type { Pass } from './pass.js';
import { writeFrames } from './write.js';

/** Widths can depend on heights, and then wrapping is settled this many times at most. */
const WRAPS_WHEN_CROSSED = 3;

/** Gives CSS the natural width of the layouts whose container takes it from its content. */
function offerWidths(hosts: readonly Host[]): void {
  const offered = hosts.filter((host) => {
    if (!host.container.shrinkWraps || !(host.layout.changed || host.causes.has('content'))) return false;
    host.solve({});
    return host.container.offer('width', host.roundUp(host.layout.root.frame.width));
  });
  for (const host of offered) host.enclosing?.invalidate();
  // A new shrink-wrapped container has become a grid since it was read.
  for (const host of hosts)
    if (host.container.shrinkWraps && (offered.includes(host) || !host.started)) host.container.read();
}

function setFitting(host: Host, fitting: boolean): void {
  for (const guide of host.liveGuides) guide.setFitting?.(fitting);
}

/** Solves at the container's width, wraps the text, and solves the rest. */
function solveAndWrap(pass: Pass, hosts: readonly Host[]): void {
  const sizes = new Map(
    hosts.map((host) => {
      const { container } = host;
      return [
        host,
        { width: container.takeWidth(), height: container.fit ? undefined : container.size.height },
      ];
    }),
  );
  const solve = (host: Host): void => host.solve(sizes.get(host) ?? {});
  for (const host of hosts) if (host.container.fit) setFitting(host, true);
  hosts.forEach(solve);
  for (let wraps = 0, wrapping = hosts; wraps < WRAPS_WHEN_CROSSED && wrapping.length > 0; wraps++) {
    measureHeights(pass, wrapping);
    wrapping = wrapping.filter((host) => host.layout.changed);
    wrapping.forEach(solve);
    wrapping = wrapping.filter((host) => host.crossesAxes);
  }

  for (const [host, { width }] of sizes) {
    const { container, enclosing } = host;
    if (!container.fit) continue;
    if (!container.offer('height', host.round(host.layout.root.frame.height))) {
      setFitting(host, false);
      if (container.overridden || host.layout.changed) host.solve({ width, height: container.size.height });
    } else if (enclosing !== null) {
      enclosing.heightAt = NaN;
      enclosing.host.invalidate('content');
    }
  }
}

/** Reads what the written frames may have changed: wrappers, guides, and containers. */
function verify(hosts: readonly Host[]): void {
  const moved = hosts.filter((host) => {
    let changed = false;
    for (const placement of host.placements) {
      const parent = (placement.parent ?? host).node.element;
      if (parentOf(placement.node.element) === parent) continue;
      const offset = readWrapperOffset(placement.node.element, parent as HTMLElement);
      changed ||= offset.x !== placement.wrapperOffset.x || offset.y !== placement.wrapperOffset.y;
      placement.wrapperOffset = offset;
    }
    return changed;
  });
  moved.forEach(writeFrames);

  const containers = new Set<Host>();
  for (const host of hosts) {
    for (const guide of host.liveGuides) guide.read?.();
    if (host.layout.changed) host.invalidate('resize');
    if (host.container.fit || host.causes.has('resize')) containers.add(host);
    for (const inner of host.inner) containers.add(inner);
  }
  for (const host of containers) host.container.check();
}

/**
 * Lays out the waiting layouts together. Each step reads or writes for all of them at once, so the
 * number of reflows does not depend on the number of views or layouts.
 */
export function runRound(pass: Pass, hosts: readonly Host[]): void {
  for (const host of hosts) {
    pass.include(host);
    host.prepare();
    const { container } = host;
    if (host.started && !container.justRead && container.read() && !container.fit) host.causes.add('resize');
    container.justRead = false;
  }
  // A layout that has been hidden keeps its frames, and is measured when it shows again.
  const live = hosts.filter(
    (host) => host.container.rendered || !host.started || !('ResizeObserver' in host.window),
  );
  measureNaturals(pass, live);
  for (const host of live) {
    for (const guide of host.liveGuides) guide.read?.();
    if (host.crossesAxes) resetHeights(host);
  }
  for (const host of hosts) queue.hosts.delete(host);
  offerWidths(live);

  // A layout waits while the one round it is still deciding its size, or one in it its content's.
  const active = new Set(live);
  const ready = live.filter(
    (host) => host.unmeasured.size === 0 && !(host.enclosing && active.has(host.enclosing.host)),
  );
  for (const host of ready) active.delete(host);
  for (const host of active) queue.hosts.add(host);

  solveAndWrap(pass, ready);
  for (const host of ready) {
    pass.hosts.set(host, (pass.hosts.get(host) ?? 0) + 1);
    for (const placement of host.placements) pass.still(placement);
    writeFrames(host);
  }
  verify(ready);
}
