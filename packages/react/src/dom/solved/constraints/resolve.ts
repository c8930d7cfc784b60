import type { Guide, LayoutItem, View } from '@mortise/core';
import { AttachedGuide, type Handle } from '../../handles/handle.js';
import type { ViewHandle } from '../../handles/view-handle.js';
import { keyboard } from '../guides/keyboard.js';
import { safeArea } from '../guides/safe-area.js';
import { contentGuide, frameGuide } from '../guides/scroll-guides.js';
import { visibleArea } from '../guides/visible-area.js';
import { layouts, views, type DomLayout } from '../model/dom-layout.js';
import type { GuideHandle } from './guide-handle.js';
import { isParent } from './parent-handle.js';

export type Base = ViewHandle | GuideHandle;

const KINDS = { keyboard, visibleArea, safeArea, contentGuide, frameGuide };

export function baseOf(handle: Handle): Base {
  return handle.base as Base;
}

/** An element can be a view of one layout and the root of another. The likelier is first. */
export function layoutsOf(base: Base): DomLayout[] {
  if (base.role === 'guide') return base.layout ? [base.layout] : base.home ? layoutsOf(base.home.view) : [];
  if (base.node === null) return [];
  const both = [views.get(base.node)?.layout, layouts.get(base.node)].filter((each) => each !== undefined);
  return base.role === 'view' ? both : both.reverse();
}

function boxIn(base: Base, layout: DomLayout): View | Guide | null {
  return base.role === 'guide' ? base.boxIn(layout) : layout.coreOf(base.node);
}

/** As in UIKit, the inside of a scrolling view is its content. */
function scrolledContent(base: Base, layout: DomLayout): LayoutItem | null {
  const home = base.role === 'guide' ? base.home : { view: base, inside: false };
  const view = home?.view.node ? views.get(home.view.node) : undefined;
  const parent = home?.inside ? view : view?.parent;
  return parent?.layout === layout && parent.node.options.scroll
    ? layout.guide(parent.node, parent.core, contentGuide)
    : null;
}

/** The core item that a handle stands for in a layout, if it is in that one. */
export function resolve(handle: Handle, layout: DomLayout): LayoutItem | null {
  const base = baseOf(handle);
  const box = boxIn(base, layout);
  if (handle === base) return box;
  const kind = handle instanceof AttachedGuide ? handle.kind : undefined;
  if (isParent(handle))
    return scrolledContent(base, layout) ?? (kind ? box?.parent?.margins : box?.parent) ?? null;
  if (box === null || kind === undefined || base.role === 'guide' || base.node === null) return null;
  return kind === 'margins' ? (box as View).margins : layout.guide(base.node, box as View, KINDS[kind]);
}
