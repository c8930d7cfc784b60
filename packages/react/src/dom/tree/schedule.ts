import type { Frame } from '@mortise/core';
import { windowOf } from '../page/ancestry.js';
import { DEVELOPMENT, warnOnce } from '../page/development.js';
import { endStillness, writes } from '../page/marks.js';
import { hasLayout } from '../page/sheet.js';
import { pauseSizeWatches } from '../page/size-watch.js';
import { watchStyles } from '../page/style-watch.js';
import { containerOf, type ElementNode, type ViewRole } from './element-node.js';
import type { FrameListener } from './frame-source.js';
import { MutationWatch, type Change } from './mutation-watch.js';

/** One of the two ways to draw: flexbox, or the solver. Each is installed by the hooks that need it. */
export interface Drawer {
  /** Something has changed at or inside one of the page's containers. */
  noticeInside(target: Node, change: Change): void;
  /** Something has changed round them. With a document, any rule may have. */
  noticeAbove(target: Element | Document, change: Change): void;
  /** Takes in nodes whose handles or options have changed. It may add others. Only a handover forces a layout. */
  assign(nodes: Set<ElementNode>): void;
  /** Does what needs measuring. Returns the elements whose content it may have resized. */
  layOut(): Iterable<Element>;
  /** Has whatever it measures at, round or inside an element looked at again. */
  check(element: Element | null, remeasure: boolean): void;
  /** Publishes the new frames, and adds those who listen for them to `waiting`. Returns whether it laid out. */
  publish(waiting: FrameListener[]): boolean;
  /** The frame of a node that it draws, if it does not publish that unasked. */
  frameOf?(node: ElementNode, role: ViewRole): Frame | undefined;
  /** Tells of faults, once no render that a new frame has caused is outstanding. */
  report?(): void;
}

/** The solver comes first, as it decides which stacks are left to flexbox. */
const slots: { solver?: Drawer; flexbox?: Drawer } = {};
let drawers: Drawer[] = [];

/** The two can each resize what the other has measured. They are given this many turns to agree. */
const TURNS = 3;

/** Called after every pass, whichever layouts it added, changed or removed. */
export const passListeners = new Set<() => void>();

let touched = new Set<ElementNode>();
const unchecked = new Set<ElementNode>();
const watchedWindows = new WeakSet<Window>();
const expected = new Map<object, (() => void) | undefined>();
let scheduled = false;
let running = false;
let notified = 0;
let superseded = false;

export const mutations = /* @__PURE__ */ new MutationWatch({
  inside: (target, change) => drawers.forEach((drawer) => drawer.noticeInside(target, change)),
  above: (target, change) => drawers.forEach((drawer) => drawer.noticeAbove(target, change)),
  done: () => flush(),
});

/** What starts the solver, if it has been loaded. Where there is no flexbox, as in jsdom, it draws stacks too. */
export const standIn: { start?: () => void } = {};

/** Returns false if it was installed already. */
export function install(slot: keyof typeof slots, drawer: Drawer): boolean {
  if (slots[slot] === drawer) return false;
  slots[slot] = drawer;
  drawers = [slots.solver, slots.flexbox].filter((each) => each !== undefined);
  return true;
}

export function frameOf(node: ElementNode, role: ViewRole): Frame | undefined {
  return slots.flexbox?.frameOf?.(node, role);
}

/** Starts to follow what happens in a container, and the rules of its page. */
export function watchContainer(element: Element): void {
  mutations.watchInside(element);
  const view = windowOf(element);
  if (watchedWindows.has(view) || !hasLayout(element)) return;
  watchedWindows.add(view);
  watchStyles(view, () => {
    for (const drawer of drawers) drawer.noticeAbove(view.document, 'style');
    flush();
  });
}

/** Notes that a node's handles or options have changed. */
export function touch(node: ElementNode): void {
  touched.add(node);
  node.touches++;
  if (DEVELOPMENT) unchecked.add(node);
  requestFlush();
}

/** Runs code that writes to the page, so that its writes are not taken for the user's. */
export function quietly(write: () => void): void {
  if (running) return write();
  mutations.drain();
  running = true;
  try {
    write();
  } finally {
    endStillness();
    mutations.discard();
    running = false;
  }
}

function warnOfOrphans(): void {
  for (const node of unchecked) {
    if (node.handles.length === 0 || node.isContainer || containerOf(node)) continue;
    warnOnce(
      node,
      `"${node.name}" has no layout above it, so it stays in normal flow. Put it inside an element with useLayout's props, or inside <AutoLayout>. If a component renders that element, it must pass its ref on.`,
    );
  }
  unchecked.clear();
}

function layOut(): void {
  for (let turn = 0, again = true; again && turn < TURNS; turn++) {
    const nodes = touched;
    touched = new Set();
    for (const drawer of drawers) drawer.assign(nodes);
    again = false;
    for (const drawer of drawers) {
      const resized = drawer.layOut();
      // A check asks for another flush, so after the last turn there is none.
      for (const element of turn < TURNS - 1 ? resized : []) {
        for (const other of drawers) if (other !== drawer) other.check(element, false);
        again ||= drawers.length > 1;
      }
    }
    again ||= touched.size > 0;
  }
}

/** Lays out whatever has changed, now. */
export function flush(endsCommit = false): void {
  if (running) return;
  quietly(layOut);
  if (DEVELOPMENT && expected.size === 0) warnOfOrphans();
  const waiting: FrameListener[] = [];
  const laidOut = drawers.map((drawer) => drawer.publish(waiting)).includes(true);
  notified += waiting.length;
  if (laidOut || endsCommit) superseded = false;
  // Listeners may render, and so start another pass.
  if (waiting.map((listener) => listener()).includes(true)) superseded = true;
  if (laidOut) for (const listener of passListeners) listener();
  if (!superseded) for (const drawer of drawers) drawer.report?.();
}

/**
 * Like `flush`, in the middle of a commit. Strict Mode takes every ref off and then puts each back, and a
 * pass in between would take layouts apart, with the scroll offsets in them. So that one is left for later.
 */
export function flushIfAttached(): void {
  for (const { handles, element } of touched) if (handles.length === 0 && element.isConnected) return;
  flush();
}

/** Like `flush`, inside a ResizeObserver's callback. */
export function flushResized(): void {
  const before = writes.count + notified;
  flush();
  if (writes.count + notified === before) return;
  pauseSizeWatches();
  // Chromium hands the next observer the sizes of the last layout, which may have been a probe's.
  document.documentElement.getBoundingClientRect();
}

/** Lays out in a microtask, so before the next paint, unless something does it sooner. */
export function requestFlush(): void {
  if (scheduled) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    expected.clear();
    flush();
  });
}

/** Has the sizes at, round and inside an element looked at in the next pass. `null` is the whole page. */
export function check(element: Element | null, remeasure = false): void {
  for (const drawer of drawers) drawer.check(element, remeasure);
  requestFlush();
}

/** Lays out at once, with what the hooks of the running commit have yet to apply. */
export function layOutNow(): void {
  for (const apply of expected.values()) apply?.();
  check(null);
  flush();
}

/**
 * React tells no one when a commit ends. But it runs all of a commit's insertion effects before
 * any layout effect, so each hook signs in during the one and out during the other.
 * `apply` does the hook's work ahead of its turn.
 */
export function expectInCommit(token: object, apply?: () => void): void {
  expected.set(token, apply);
  requestFlush();
}

export function arriveInCommit(token: object): void {
  if (expected.delete(token) && expected.size === 0) flush(true);
}

/** How many hooks the running commit has yet to reach. */
export function hooksToCome(): number {
  return expected.size;
}
