import { SIDES } from '../../page/box-model.js';
import { followRootFont } from '../../tree/root-font.js';
import type { DomLayout } from '../model/dom-layout.js';
import { tellSolver } from '../model/tell-solver.js';

function tell(layout: DomLayout): void {
  for (const view of layout.untold) tellSolver(view);
  layout.untold.clear();
  if (layout.core.usesRem) layout.core.rootFontSize = followRootFont(layout.node);
}

/** No box is smaller than its padding and border. The solver hears of that only where it matters. */
function findCrushed(layout: DomLayout): boolean {
  for (const view of layout.views) {
    const { edges } = view.style.box;
    if (edges.width + edges.height === 0 || view.core.hidden) continue;
    const sides = SIDES.filter(
      (side) => view.core.frame[side] < edges[side] - 0.01 && !view.crushed.includes(side),
    );
    if (sides.length === 0) continue;
    view.crushed = [...view.crushed, ...sides];
    layout.untold.add(view);
  }
  return layout.untold.size > 0;
}

function solveAt(layout: DomLayout, width: number | undefined, height: number | undefined): void {
  layout.solve({ width, height });
  while (findCrushed(layout)) {
    tell(layout);
    layout.solve({ width, height });
  }
}

function takeFrames(layout: DomLayout): void {
  for (const view of layout.views) {
    const { frame } = view.core;
    const origin = view.parent?.solved;
    view.solved = origin ? { ...frame, x: frame.x + origin.x, y: frame.y + origin.y } : frame;
    view.concealed = Boolean(view.node.options.hidden);
  }
  layout.solvedWidth = layout.core.root.frame.width;
  layout.started = true;
}

/** Gives CSS the natural width of a container that takes it from its content. Returns whether it is new. */
export function offerWidth(layout: DomLayout): boolean {
  const { container, core } = layout;
  layout.eachGuide((guide) => guide.read?.());
  tell(layout);
  if (!container.shrinkWraps || !core.changed) return false;
  solveAt(layout, undefined, undefined);
  return container.offer('width', core.root.frame.width);
}

/** Solves a layout at the size of its container, and gives a fitted one its height. */
export function solve(layout: DomLayout): void {
  const { container, core } = layout;
  const width = container.takeWidth();
  if (container.fit) {
    layout.eachGuide((guide) => guide.setFitting?.(true));
    solveAt(layout, width, undefined);
    container.offer('height', core.root.frame.height);
    layout.eachGuide((guide) => guide.setFitting?.(false));
    if (container.imposed !== undefined || core.changed)
      solveAt(layout, width, container.imposed ?? container.content.height);
  } else solveAt(layout, width, container.size.height);
  takeFrames(layout);
  // A broken constraint pins nothing.
  if (layout.conflicted === core.conflicts.length > 0) return;
  layout.conflicted = !layout.conflicted;
  layout.unpinned = true;
}
