import { Priority } from '@mortise/core';
import { windowOf } from '../../page/ancestry.js';
import { SIDES, type Side } from '../../page/box-model.js';
import { hasLayout } from '../../page/sheet.js';
import { huggingOf, resistanceOf } from '../../tree/priorities.js';
import { touch } from '../../tree/schedule.js';
import { findPins } from '../measure/pins.js';
import { applyStack } from '../model/apply-stack.js';
import { views, type DomLayout } from '../model/dom-layout.js';
import type { DomView } from '../model/dom-view.js';
import { followDocument } from './follow-document.js';

/** Reads a view's styles again. Returns whether they have changed, and then has it measured. */
export function restyleView(view: DomView): boolean {
  const { layout, node, style: before } = view;
  view.restyledIn = layout.passes;
  if (!view.restyle()) return false;
  const { traits } = view.style;
  if (view.arranger && traits.flow !== before.traits.flow) touch(view.arranger);
  if (view.arranged) applyStack(layout, node, view.core, view.arranged, view.isPadded);
  view.open();
  layout.unpinned = true;
  layout.invalidate('content');
  return true;
}

/** Reads a container's styles again. `known` is shared by those that are read together. */
export function restyleContainer(layout: DomLayout, known: Map<Element, boolean>): void {
  const { node, container, core } = layout;
  const fit = views.has(node)
    ? 'height'
    : (layout.options.fit ?? (node.handle('layout') ? undefined : 'height'));
  const { display, width } = node.traits;
  if (layout.started) node.restyle();
  layout.restyled = false;
  if (layout.started && core.root.stack && node.traits.width.scrolls !== width.scrolls) touch(node);
  const changed = container.restyle(fit, layout.enclosing !== null, known);
  if (!changed && (!node.box.covers || node.traits.display === display)) return;
  core.direction = container.rtl ? 'rtl' : 'ltr';
  for (const view of layout.views) if (view.children.length > 0 && layout.started) layout.unstyled.add(view);
  layout.unpinned = layout.needsDrawing = true;
  layout.invalidate('content');
}

/** Content that could break a constraint must be measured, even where constraints give the size. */
function mayInsist({ node, replaced, style }: DomView, side: Side): boolean {
  const { hugging, compressionResistance } = node.options;
  if (replaced || style.limits.length > 0) return true;
  if (hugging === undefined && compressionResistance === undefined) return false;
  return (
    Math.max(huggingOf(node, side, undefined, false), resistanceOf(node, side, undefined)) ===
    Priority.required
  );
}

function pin(layout: DomLayout): void {
  const { core, container } = layout;
  const stacks = [core.root, ...layout.views.map((view) => view.core)].filter(({ stack }) => stack);
  const useBaselines = stacks.some(
    ({ stack }) => stack?.baselineRelative || stack?.alignment.endsWith('Baseline'),
  );
  if (useBaselines && !layout.usesBaselines) for (const view of layout.views) view.open(['height']);
  layout.stacks = {
    useBaselines,
    share: stacks.some(({ stack }) => stack?.distribution === 'fillProportionally'),
  };
  layout.unpinned = false;
  // A natural size counts towards a stack's proportions even where it is pinned.
  const canPin = !layout.conflicted && !layout.stacks.share && hasLayout(layout.node.element);
  const constraints = canPin ? core.constraints : [];
  for (const side of SIDES) {
    const sized = side === 'width' ? !container.shrinkWraps : container.fit === undefined;
    const pinOf = canPin ? findPins(core, constraints, stacks, side, sized) : undefined;
    for (const view of layout.views) {
      const needed = view.needs(side);
      view.pins[side] = mayInsist(view, side) ? undefined : pinOf?.(view.core);
      if (view.needs(side) !== needed || view.probes(side)) view.open([side]);
    }
  }
}

/** Brings a layout up to date with what hooks and styles have changed. It forces no layout. */
export function prepare(layout: DomLayout, known: Map<Element, boolean>): void {
  const { element } = layout.node;
  for (const guide of layout.guides) if (!guide.mounted) guide.leave();
  if (layout.restyled) restyleContainer(layout, known);
  for (const view of layout.unstyled) if (!view.disposed) restyleView(view);
  layout.unstyled.clear();
  if (layout.unpinned) {
    followDocument(layout);
    pin(layout);
  }
  layout.scale = windowOf(element).devicePixelRatio || 1;
}
