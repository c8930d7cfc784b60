import { ScrollKeeper } from '../page/scroll-keeper.js';
import type { ElementNode } from '../tree/element-node.js';
import { install, standIn, type Drawer } from '../tree/schedule.js';
import { showViewState } from '../tree/view-state.js';
import { layouts, views, type DomLayout } from './model/dom-layout.js';
import { publishFrames } from './pass/announce.js';
import { reportConflicts, reportLater } from './pass/conflicts.js';
import { restyleContainer, restyleView } from './pass/prepare.js';
import { runPass } from './pass/run-pass.js';
import { reconcile } from './roles/reconcile.js';
import { noteCaret } from './watch/caret.js';
import { noteFocus } from './watch/focus.js';
import { check, noticeAbove, noticeInside, restyling } from './watch/notices.js';

const unpublished = new Set<DomLayout>();
let rolesChanged = false;
/** The offsets to keep through the coming pass. */
let scroll = /* @__PURE__ */ new ScrollKeeper();

function assign(nodes: Set<ElementNode>): void {
  const known = new Map<Element, boolean>();
  for (const node of restyling) {
    const [view, layout] = [views.get(node), layouts.get(node)];
    if (view && !view.layout.posed) showViewState(node, true);
    if (view) restyleView(view);
    if (layout) restyleContainer(layout, known);
    // A stack may have to leave it alone now.
    if (view?.arranger && view.style.traits.flow !== 'in') nodes.add(node);
  }
  restyling.clear();
  if (nodes.size === 0) return;
  const count = layouts.size;
  // A stack that goes back to flexbox has no layout left to tell that its conflicts are over.
  reconcile(nodes, scroll).forEach(reportLater);
  rolesChanged ||= layouts.size !== count;
}

const solver: Drawer = {
  noticeInside,
  noticeAbove,
  assign,
  check,
  layOut() {
    const kept = scroll;
    scroll = new ScrollKeeper();
    const solved = [...runPass(kept)];
    for (const layout of solved) unpublished.add(layout);
    return solved.map(({ node }) => node.element);
  },
  publish(waiting) {
    const laidOut = rolesChanged || unpublished.size > 0;
    for (const layout of unpublished) publishFrames(layout, waiting);
    unpublished.clear();
    rolesChanged = false;
    return laidOut;
  },
  report: reportConflicts,
};

/** Called by whatever needs the solver. A page of stacks alone never does, and so does not load it. */
export function startSolver(): void {
  if (!install('solver', solver)) return;
  document.addEventListener('focusin', noteFocus, true);
  for (const type of ['focusin', 'keydown', 'input']) document.addEventListener(type, noteCaret, true);
}

standIn.start = startSolver;
