import type { Host } from '../host.js';
import { loosen, readNatural, readNaturalSize, type Natural } from '../measure/natural.js';
import type { Placement } from '../placement.js';
import type { Pass } from './pass.js';

function computedStyle({ host, node }: Placement): CSSStyleDeclaration {
  return host.window.getComputedStyle(node.element);
}

function override({ node }: Placement, { overrides }: Natural): void {
  for (const [property, value] of overrides) node.style.set(property, value);
}

/** Measures every view whose content may have changed, and every container that was restyled. */
export function measureNaturals(pass: Pass, hosts: readonly Host[]): void {
  const placements = hosts.flatMap((host) => [...host.unmeasured]);
  const containers = hosts.map((host) => host.container).filter((container) => container.stale);
  if (placements.length + containers.length === 0) return;
  for (const host of hosts) host.unmeasured.clear();

  pass.willResize(hosts, placements);
  for (const container of containers) container.writeWideProbe();
  for (const { node, natural } of placements) loosen(node.style, natural);

  for (const container of containers) container.readWideProbe();
  const naturals = placements.map((placement) =>
    readNatural(placement.node.element, computedStyle(placement)),
  );
  pass.scroll.noteDisturbed();

  for (const container of containers) container.writeNarrowProbe();
  placements.forEach((placement, i) => naturals[i].relative && override(placement, naturals[i]));

  const writes = containers.map((container) => container.readNarrowProbe());
  placements.forEach((placement, i) => {
    const { relative, box, scrolls } = naturals[i];
    if (relative)
      naturals[i] = {
        ...naturals[i],
        ...readNaturalSize(placement.node.element, computedStyle(placement), box, scrolls),
      };
  });
  for (const host of hosts) if (!host.started) host.container.read();

  for (const write of writes) write();
  placements.forEach((placement, i) => {
    override(placement, naturals[i]);
    placement.setNatural(naturals[i]);
  });
}
