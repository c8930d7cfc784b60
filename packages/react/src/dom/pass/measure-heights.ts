import type { Host } from '../host.js';
import { readBaselines } from '../measure/baselines.js';
import { readSide } from '../measure/box-model.js';
import { px } from '../owned-style.js';
import type { Placement } from '../placement.js';
import type { Pass } from './pass.js';

/** The width that each view's element will get, once its edges are rounded. */
function roundedWidths(host: Host): number[] {
  const lefts = new Map<Placement | null, number>();
  return host.placements.map((placement) => {
    const { x, width } = placement.binding.view.frame;
    const left = x + (lefts.get(placement.parent) ?? 0);
    if (placement.holdsViews) lefts.set(placement, left);
    return host.round(left + width) - host.round(left);
  });
}

function hasHeightToMeasure({ measured, natural, binding, node, host }: Placement): boolean {
  if (!measured || !natural.displayed || natural.ratio !== undefined) return false;
  if (binding.view.hidden && binding.view.frame.width === 0) return false;
  return node.options.intrinsicSize?.height === undefined || host.usesBaselines;
}

/** Forgets wrapped heights, so that widths which depend on heights do not depend on the past. */
export function resetHeights(host: Host): void {
  for (const placement of host.placements) {
    if (placement.height === placement.natural.height || placement.holdsLayout) continue;
    placement.height = placement.natural.height;
    placement.heightAt = NaN;
    placement.tellSolver();
  }
}

/** Measures at their solved widths the views whose height may differ there. */
export function measureHeights(pass: Pass, hosts: readonly Host[]): void {
  const placements: Placement[] = [];
  const widths: number[] = [];
  for (const host of hosts) {
    if (!host.container.rendered) continue;
    roundedWidths(host).forEach((width, i) => {
      const placement = host.placements[i];
      const { heightAt, natural, naturalWidth } = placement;
      if (Math.abs(width - heightAt) < 0.001 || !hasHeightToMeasure(placement)) return;
      if (natural.plainText && Math.min(width, heightAt) > naturalWidth - 0.001) return;
      placements.push(placement);
      widths.push(width);
    });
  }
  if (placements.length === 0) return;

  pass.willResize(hosts, placements);
  placements.forEach(({ node, natural, box }, i) => {
    node.style.set('width', px(Math.max(0, widths[i] - box.beyondCss.width)));
    node.style.toggle(
      'height',
      natural.overrides.some(([property]) => property === 'height') ? 'auto' : null,
    );
  });
  placements.forEach((placement, i) => {
    const { host, node, natural, box } = placement;
    const height = readSide(
      node.element,
      host.window.getComputedStyle(node.element),
      box,
      'height',
      natural.scrolls,
    );
    placement.heightAt = widths[i];
    if (host.usesBaselines)
      placement.baselines = readBaselines(node.element, host.window, box, { width: widths[i], height });
    else if (height === placement.height) return;
    placement.height = height;
    placement.tellSolver();
  });
  pass.scroll.noteDisturbed();
}
