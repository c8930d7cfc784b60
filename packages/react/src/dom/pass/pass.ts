import type { Host } from '../host.js';
import { ScrollKeeper } from '../measure/scroll-keeper.js';
import type { Placement } from '../placement.js';
import { presentation } from '../presenter.js';
import type { Island } from '../tree/island.js';

/** What one pass over the page's layouts has touched, and must put right when it ends. */
export class Pass {
  readonly scroll = new ScrollKeeper();
  /** How often each layout has been sized. */
  readonly hosts = new Map<Host, number>();
  private readonly islands = new Set<Island>();
  private readonly stilled = new Set<Placement>();

  pause(island: Island | null): void {
    if (island === null || this.islands.has(island)) return;
    island.watch.pause();
    this.islands.add(island);
  }

  include(host: Host): void {
    if (this.hosts.has(host)) return;
    this.hosts.set(host, 0);
    this.pause(host.node.island);
    host.passes++;
    host.container.beginPass();
    presentation.presenter?.willLayOut(this, host);
  }

  /** Call before elements are resized to be measured. It reads, and then writes. */
  willResize(hosts: readonly Host[], placements: readonly Placement[]): void {
    for (const { node, started } of hosts) if (started && node.island) this.scroll.saveAround(node.island);
    for (const { node, placed } of placements) if (placed) this.scroll.saveWithin(node.element);
    for (const placement of placements) this.still(placement);
  }

  /** Keeps a CSS transition on `all` from animating our writes, and from faking what we read. */
  still(placement: Placement): void {
    if (!placement.natural.transitions) return;
    placement.node.style.set('transition-duration', '0s');
    this.stilled.add(placement);
  }

  end(): void {
    // Reading a style makes the browser take the final values while transitions are still off.
    for (const { host, node } of this.stilled) void host.window.getComputedStyle(node.element).left;
    for (const { node } of this.stilled) node.style.release('transition-duration');
    this.scroll.restore();
    for (const island of this.islands) if (island.nodes.size > 0) island.watch.resume();
  }
}
