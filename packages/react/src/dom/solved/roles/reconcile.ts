import { saveOffsets, type ScrollKeeper } from '../../page/scroll-keeper.js';
import type { ElementNode } from '../../tree/element-node.js';
import { noteInlineStyles } from '../../tree/mutation-watch.js';
import { mutations, watchContainer } from '../../tree/schedule.js';
import { showViewState } from '../../tree/view-state.js';
import { rebind } from '../constraints/mentions.js';
import { applyStack } from '../model/apply-stack.js';
import { DomLayout, layouts, views } from '../model/dom-layout.js';
import { DomView } from '../model/dom-view.js';
import { watchEvents } from '../watch/events.js';
import { watchLayout, watchView } from '../watch/sizes.js';
import { leaveServedGrids } from './hydration.js';
import { cast, topsOf, type Role } from './casting.js';
import { releaseLayout, releaseView } from './release.js';
import { findWrappers } from './wrappers.js';

/** The element whose layout a view is in. */
function holderOf({ above }: Role): ElementNode | undefined {
  return above === null ? undefined : above.holdsLayout ? above.node : holderOf(above);
}

function sameList<Item>(a: readonly Item[], b: readonly Item[]): boolean {
  return a.length === b.length && a.every((item, i) => item === b[i]);
}

/** The layouts that some nodes are in, with all that are nested with those. */
function layoutsRound(nodes: readonly ElementNode[]): Set<DomLayout> {
  const found = new Set<DomLayout>();
  for (const node of nodes) {
    const layout = views.get(node)?.layout ?? layouts.get(node);
    if (layout !== undefined) found.add(layout.top);
  }
  for (const { inner } of found) for (const layout of inner) found.add(layout);
  return found;
}

/** Lets go of the layouts and views that have lost their roles. Returns their nodes. */
function releaseUncast(old: Iterable<DomLayout>, roles: ReadonlyMap<ElementNode, Role>): ElementNode[] {
  const released: ElementNode[] = [];
  for (const layout of old) {
    if (layout.disposed) continue;
    if (!roles.get(layout.node)?.holdsLayout) {
      releaseLayout(layout);
      released.push(layout.node);
    }
    for (const view of layout.views) {
      const { node, core } = view;
      const role = roles.get(node);
      const stays = !layout.disposed && role?.isView && holderOf(role) === layout.node;
      if (stays && core.name === node.name && !layout.core.isRemoved(core)) continue;
      releaseView(view);
      released.push(node);
    }
  }
  return released;
}

/** Takes off what flexbox had put on an element, so that its own styles can be read. */
function takeOver({ node, isView, arranged }: Role): void {
  if (isView && !views.has(node)) {
    node.restyle();
    node.item.set();
  }
  if (arranged && !node.box.words?.includes('solved')) {
    node.restyle();
    node.box.set('solved');
  }
  if (isView || arranged) showViewState(node, true);
  if (node.solved) return;
  noteInlineStyles(node.element);
}

function placeView(
  { node, arranger, rank, holdsLayout }: Role,
  layout: DomLayout,
  parent: DomView | null,
): DomView {
  let view = views.get(node);
  if (view === undefined) {
    views.set(node, (view = new DomView(layout, node, parent)));
    node.handles.forEach(rebind);
    view.open();
    parent?.open();
  } else if (view.parent !== parent) {
    for (const each of [view, view.parent, parent]) each?.open();
    view.parent = parent;
    view.core.parent = parent?.core ?? layout.core.root;
    node.handles.forEach(rebind);
    layout.invalidate('views');
  }
  if (view.version !== node.version || view.arranger !== arranger || view.rank !== rank) {
    if (view.version >= 0) layout.unstyled.add(view);
    layout.untold.add(view);
    layout.invalidate('views');
  }
  Object.assign(view, { version: node.version, arranger, rank, holdsLayout, children: [] });
  (parent ?? layout).children.push(view);
  return view;
}

function placeLayout(node: ElementNode, outer: DomLayout | null, enclosing: DomView | null): DomLayout {
  let layout = layouts.get(node);
  if (layout === undefined) {
    layouts.set(node, (layout = new DomLayout(node)));
    node.handles.forEach(rebind);
    watchContainer(node.element);
    watchEvents(node.element);
    watchLayout(layout);
  }
  if (outer === null) mutations.watchAbove(node.element);
  if (layout.version !== node.version || layout.enclosing !== enclosing) {
    const { intrinsicSize, hugging, compressionResistance, firstBaseline, lastBaseline } =
      layout.document?.root ?? {};
    const { margins } = layout.options;
    layout.core.root.update({
      margins,
      intrinsicSize,
      hugging,
      compressionResistance,
      firstBaseline,
      lastBaseline,
    });
    layout.restyled = layout.unpinned = true;
    layout.invalidate('content');
  }
  Object.assign(layout, { version: node.version, outer, enclosing, inner: [], children: [] });
  outer?.inner.push(layout);
  return layout;
}

/** Gives a layout or a view what depends on the views in it. */
function finish({ node, arranged, holdsLayout }: Role): void {
  const view = views.get(node);
  const holder = holdsLayout ? layouts.get(node) : view;
  if (holder === undefined) return;
  const layout = holder instanceof DomLayout ? holder : holder.layout;
  const inner = arranged?.flatMap((each) => views.get(each) ?? []);
  if (view !== undefined) {
    view.arranged = holdsLayout ? undefined : inner;
    applyStack(view.layout, node, view.core, view.arranged, view.isPadded);
    watchView(view);
  }
  if (holdsLayout) applyStack(layout, node, layout.core.root, inner, false);
  // A stack's options bear on what the solver is told of its views.
  if (layout.causes.has('views')) for (const each of inner ?? []) layout.untold.add(each);

  const before = holder.wrappers;
  const wrappers = holdsLayout || holder.children.length > 0 ? findWrappers(node, holder.children) : null;
  if (before === wrappers || (before && wrappers && sameList(before, wrappers))) return;
  for (const wrapper of before ?? []) if (!views.has(wrapper)) wrapper.item.set();
  holder.wrappers = wrappers;
  layout.needsDrawing = true;
  layout.invalidate('content');
}

/**
 * Makes the layouts and their views match the elements that are mounted, wherever one was touched.
 * It adds to `touched` the nodes that the solver has taken or let go of. Returns the layouts that have ended.
 */
export function reconcile(touched: Set<ElementNode>, scroll: ScrollKeeper): DomLayout[] {
  leaveServedGrids(touched, scroll);
  const roles = new Map(cast(topsOf(touched)).map((role) => [role.node, role]));
  const old = layoutsRound([...touched, ...roles.keys()]);
  for (const node of roles.keys()) if (node.flexed && !node.solved) saveOffsets(node.element, scroll);
  for (const { node } of old) if (node.stack && !roles.has(node)) saveOffsets(node.element, scroll);
  for (const node of releaseUncast(old, roles)) touched.add(node);
  roles.forEach(takeOver);

  const listed = new Map<DomLayout, DomView[]>();
  for (const role of roles.values()) {
    const { node, above } = role;
    const holder = holderOf(role);
    const outer = (holder && layouts.get(holder)) ?? null;
    const parent = (above && !above.holdsLayout && views.get(above.node)) || null;
    const view = role.isView && outer ? placeView(role, outer, parent) : null;
    if (view) listed.get(view.layout)?.push(view);
    if (role.holdsLayout) listed.set(placeLayout(node, outer, view ?? parent), []);
    if (!node.solved) touched.add(node);
    node.solved = true;
  }
  for (const [layout, list] of listed) {
    if (sameList(list, layout.views)) continue;
    if (layout.views.length > 0) layout.core.putInOrder(list.map(({ core }) => core));
    layout.views = list;
    layout.invalidate('views');
  }
  roles.forEach(finish);
  return [...old].filter(({ disposed }) => disposed);
}
