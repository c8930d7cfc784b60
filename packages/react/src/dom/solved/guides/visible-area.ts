import type { InsetGuide, View } from '@mortise/core';
import type { ElementNode } from '../../tree/element-node.js';
import type { DomLayout, LiveGuide } from '../model/dom-layout.js';
import { followHiddenBand } from './hidden-band.js';
import { keyboard } from './keyboard.js';
import { safeArea } from './safe-area.js';

/** The part of the safe area that is in sight while the keyboard is up. */
export function visibleArea(layout: DomLayout, node: ElementNode, view: View): LiveGuide {
  const { core } = layout;
  const safe = layout.guide(node, view, safeArea) as InsetGuide;
  const covered = layout.guide(node, view, keyboard);
  const item = core.addGuide(`${view.name}.visibleArea`, { parent: view });
  const origin = 'the visible area';
  core.addAt(item.leading.equalTo(safe.leading, { origin }), -1, 4);
  core.addAt(item.trailing.equalTo(safe.trailing, { origin }), -1, 5);
  core.addAt(item.bottom.equalTo(covered.top, { origin }), -1, 6);
  const top = core.addAt(item.top.equalTo(view.top, { origin }), -1, 7);
  return { item, ...followHiddenBand(layout, 'top', top, safe) };
}
