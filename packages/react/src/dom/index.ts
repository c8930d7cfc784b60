// What motion, the inspector, collections and the keyboard use of the DOM layer.
export { ViewHandle } from './handles/view-handle.js';
export { ancestorsOf, encloses, parentOf, windowOf } from './page/ancestry.js';
export { readSides } from './page/box-model.js';
export { warnOnce } from './page/development.js';
export { OwnedStyle, px } from './page/owned-style.js';
export { prefersReducedMotion } from './page/prefers-reduced-motion.js';
export { hasLayout } from './page/sheet.js';
export { ConstraintSet } from './solved/constraints/constraint-set.js';
export { drawLayout } from './solved/draw/draw-layout.js';
export { WIDEST_SCROLLBAR } from './solved/model/container.js';
export { layouts, type Cause, type DomLayout } from './solved/model/dom-layout.js';
export type { DomView } from './solved/model/dom-view.js';
export { presentation, type Presenter } from './solved/model/presenter.js';
export { claimStacks } from './solved/roles/claims.js';
export { startSolver } from './solved/solver.js';
export { existingNode, markAsOurs, type ElementNode } from './tree/element-node.js';
export { check, flush, flushIfAttached, hooksToCome, passListeners, quietly } from './tree/schedule.js';
export { sameOptions, type LayoutOptions } from './tree/view-options.js';
