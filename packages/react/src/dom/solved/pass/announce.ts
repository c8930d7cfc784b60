import { DEVELOPMENT } from '../../page/development.js';
import type { FrameListener } from '../../tree/frame-source.js';
import { views, type DomLayout } from '../model/dom-layout.js';
import { reportLater } from './conflicts.js';
import { watchForMistakes } from './mistakes.js';

/** Publishes a layout's frames, and adds those who listen for them to `waiting`. */
export function publishFrames(layout: DomLayout, waiting: FrameListener[]): void {
  const { node, core, guides } = layout;
  if (layout.disposed || !layout.started) return;
  for (const { role, frames } of node.handles)
    if (role !== 'view' || !views.has(node)) frames.publish(core.root.frame, waiting);
  for (const view of layout.views)
    for (const { role, frames } of view.node.handles)
      if (role === 'view' || !view.holdsLayout) frames.publish(view.core.frame, waiting);
  for (const { frames, solvedFrame } of guides) frames.publish(solvedFrame ?? frames.published, waiting);
  reportLater(layout);
  if (DEVELOPMENT) watchForMistakes(layout);
}
