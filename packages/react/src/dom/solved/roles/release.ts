import { parkOffsets } from '../../page/scrolled.js';
import type { ElementNode } from '../../tree/element-node.js';
import { forgetRootFont } from '../../tree/root-font.js';
import { showViewState } from '../../tree/view-state.js';
import { rebind } from '../constraints/mentions.js';
import { layouts, views, waiting, type DomLayout } from '../model/dom-layout.js';
import type { DomView } from '../model/dom-view.js';
import { unwatchLayout, unwatchView } from '../watch/sizes.js';

function letGo(node: ElementNode, holder: DomLayout | DomView): void {
  holder.disposed = true;
  node.solved = views.has(node) || layouts.has(node);
  for (const wrapper of holder.wrappers ?? []) if (!views.has(wrapper)) wrapper.item.set();
  // An element that is a view and a layout has its box from the layout.
  if (!layouts.has(node)) node.box.set();
  node.restyle();
  node.handles.forEach(rebind);
  parkOffsets(node.element);
}

/** Takes an element out of its layout, and gives it its own styles back. */
export function releaseView(view: DomView): void {
  const { node, layout, core, parent } = view;
  views.delete(node);
  unwatchView(view);
  layout.dropGuides(node);
  layout.untold.delete(view);
  if (!layout.disposed) core.remove();
  layout.invalidate('views');
  parent?.open();
  node.item.set();
  node.style.release('clip-path');
  showViewState(node, false);
  letGo(node, view);
}

export function releaseLayout(layout: DomLayout): void {
  const { node } = layout;
  layouts.delete(node);
  waiting.delete(layout);
  forgetRootFont(node);
  unwatchLayout(layout);
  layout.dropGuides(node);
  for (const guide of layout.guides) guide.leave();
  layout.enclosing?.suspect();
  letGo(node, layout);
}
