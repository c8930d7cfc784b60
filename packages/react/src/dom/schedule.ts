import type { ConstraintEntry } from './constraints/entry.js';
import type { Host } from './host.js';
import { runPass } from './pass/run-pass.js';
import type { ElementNode } from './tree/element-node.js';

/** What is waiting for the next pass. Every layout on the page shares it. */
export const queue = {
  /** Elements whose place in the tree of views, or whose options, may have changed. */
  nodes: new Set<ElementNode>(),
  entries: new Set<ConstraintEntry>(),
  hosts: new Set<Host>(),
};

const expected = new Set<object>();
let scheduled = false;
let running = false;

/** Lays out whatever has changed, now. */
export function flush(endsCommit = false): void {
  if (running) return;
  running = true;
  let announce: () => void;
  try {
    announce = runPass(endsCommit);
  } finally {
    running = false;
  }
  announce();
}

/** Lays out in a microtask, so before the next paint, unless something does it sooner. */
export function requestFlush(): void {
  if (scheduled || running) return;
  scheduled = true;
  queueMicrotask(() => {
    scheduled = false;
    expected.clear();
    flush();
  });
}

/**
 * React tells no one when a commit ends. But it runs all of a commit's insertion effects before
 * any layout effect, so each hook signs in during the one and out during the other.
 */
export function expectInCommit(token: object): void {
  expected.add(token);
  requestFlush();
}

export function arriveInCommit(token: object): void {
  if (expected.delete(token) && expected.size === 0) flush(true);
}
