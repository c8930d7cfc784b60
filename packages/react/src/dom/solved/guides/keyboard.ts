import type { InsetGuide, View } from '@mortise/core';
import type { ElementNode } from '../../tree/element-node.js';
import type { DomLayout, LiveGuide } from '../model/dom-layout.js';
import { followHiddenBand } from './hidden-band.js';
import { safeArea } from './safe-area.js';

/** The part of the root that the keyboard or the bottom safe area covers, whichever is more. */
export function keyboard(layout: DomLayout, node: ElementNode, view: View): LiveGuide {
  const { core } = layout;
  // Made first, so it is read first.
  const safe = layout.guide(node, view, safeArea) as InsetGuide;
  const item = core.addGuide(`${view.name}.keyboard`, { parent: view });
  const origin = 'the keyboard guide';
  core.addAt(item.leading.equalTo(view.leading, { origin }), -1, 0);
  core.addAt(item.trailing.equalTo(view.trailing, { origin }), -1, 1);
  core.addAt(item.bottom.equalTo(view.bottom, { origin }), -1, 2);
  const height = core.addAt(item.height.equalTo(0, { origin }), -1, 3);
  return { item, ...followHiddenBand(layout, 'bottom', height, safe) };
}
