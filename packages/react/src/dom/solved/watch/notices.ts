import { encloses, parentOf } from '../../page/ancestry.js';
import { existingNode, nearestNode, type ElementNode } from '../../tree/element-node.js';
import type { Change } from '../../tree/mutation-watch.js';
import { touch } from '../../tree/schedule.js';
import { layouts, views } from '../model/dom-layout.js';
import type { DomView } from '../model/dom-view.js';

/** The nodes whose styles may have changed. Reading those forces no layout. */
export const restyling = new Set<ElementNode>();

function solvedWithin(target: Element | Document): ElementNode[] {
  if (target.nodeType === 9 || (target as Element).localName === 'body' || target.parentNode?.nodeType === 9)
    return [...layouts.values()].flatMap(({ node, views: own }) => [node, ...own.map((view) => view.node)]);
  return [target, ...target.querySelectorAll('[data-mortise-item],[data-mortise-box]')].flatMap((element) => {
    const node = existingNode(element);
    return node?.solved ? node : [];
  });
}

/** Other rules may apply in an element. Most have effects that are seen, but not those that we cover. */
export function noticeAbove(target: Element | Document, change: Change): void {
  if (change === 'size') {
    for (const layout of layouts.values()) if (encloses(target, layout.node.element)) layout.request();
    return;
  }
  const everything = target.nodeType === 9;
  for (const node of solvedWithin(target)) {
    const [layout, view] = [layouts.get(node), views.get(node)];
    if (layout || node.covers || everything) restyling.add(node);
    if (everything && view?.arranger) node.restyle(true);
    // Proportions follow natural sizes, of which a view that is stretched shows nothing.
    if (view && (everything || view.layout.stacks.share)) noticeContent(view);
    const appears = layout?.container.rendered === false && node.element.checkVisibility?.();
    if (change === 'style' || appears) layout?.request();
  }
}

/** Where a view's size does not follow its content, it is measured again. */
function noticeContent(view: DomView): void {
  const { layout, node, width, height } = view;
  const mayBeEmpty = !node.element.firstElementChild && !node.element.textContent;
  view.holdsPercentages = undefined;
  for (const [side, { mode }] of [
    ['width', width],
    ['height', height],
  ] as const) {
    if (!view.needs(side) || (mode === 'natural' && !layout.usesBaselines)) continue;
    if (side === 'height' && mode === 'fixed') view.contents = '?';
    else if (mode === 'fixed' || layout.exact || mayBeEmpty || view.isEmpty(side)) view.open([side]);
  }
  view.suspect();
}

/** Whoever wrote an element's styles may have written over ours. */
function redraw(node: ElementNode): void {
  for (const layout of [views.get(node)?.layout, layouts.get(node)]) {
    if (layout === undefined) continue;
    layout.needsDrawing = true;
    layout.request();
  }
}

export function noticeInside(target: Node, change: Change): void {
  const node = nearestNode(target, ({ solved }) => solved);
  if (node === undefined) return;
  const view = views.get(node);
  const isOwn = target === node.element;
  const holdsViews = layouts.has(node) || node.stack !== undefined || (view?.children.length ?? 0) > 0;
  if (change === 'children' || change === 'text') {
    if (holdsViews) touch(node);
    if (view) noticeContent(view);
    return;
  }
  noticeAbove(target as Element, change);
  if (view && !holdsViews && parentOf(target) === node.element && view.height.mode !== 'natural') {
    existingNode(target)?.restyle();
    noticeContent(view);
  }
  if (isOwn) {
    restyling.add(node);
    if (change === 'style') redraw(node);
    // Its position decides whether a stack arranges it, and an image's attributes lose to our rules.
    if (view?.arranger || view?.replaced) node.restyle(true);
  } else if (holdsViews && (parentOf(target) === node.element || existingNode(target))) {
    existingNode(target)?.restyle();
    touch(node);
  }
  if (view && (change !== 'class' || view.layout.exact)) noticeContent(view);
}

/** Has the layouts at, round and inside an element looked at. `null` is the whole page. */
export function check(element: Element | null, remeasure: boolean): void {
  const round = element && nearestNode(element, ({ solved }) => solved);
  for (const node of [...solvedWithin(element ?? document), ...(round ? [round] : [])]) {
    const view = views.get(node);
    layouts.get(node)?.request();
    view?.suspect();
    if (!remeasure) continue;
    restyling.add(node);
    view?.open();
    view?.layout.untold.add(view);
  }
}
