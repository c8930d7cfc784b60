import type { Host } from '../dom/host.js';
import type { Pass } from '../dom/pass/pass.js';
import { presentation, type Presenter } from '../dom/presenter.js';
import { flush } from '../dom/schedule.js';
import type { Island } from '../dom/tree/island.js';
import { prefersReducedMotion } from '../dom/prefers-reduced-motion.js';
import { findChanges, takeSnapshot, type Change, type Snapshot } from './changes/change.js';
import { scopedIslands, scopeFinder, type Scope } from './scopes.js';
import { Layer } from './stage/layer.js';
import { drawIn, holdsSide, isMoving, layers, requestDraw, showSolved } from './stage/stage.js';
import { land, launch } from './timing/launch.js';

/** The changes that a function made, held at their old frames, and the first scope that they lie in. */
export interface Collected {
  readonly layer: Layer;
  /** The layouts that were laid out, whether or not anything moved. */
  readonly touched: Set<Host>;
  scope: Scope | undefined;
}

/** What is noted of one pass while it runs. */
interface Notes {
  readonly scoped: ReadonlySet<Island | null | undefined>;
  /** The islands that it has touched, and whether their changes matter here. */
  readonly islands: Map<Island, boolean>;
  readonly snapshots: Map<Host, Snapshot>;
}

const notes = new WeakMap<Pass, Notes>();
const settling = new WeakSet<Host>();
/** Layouts that were not displayed in their last pass. Their next is as good as a first. */
const unseen = new WeakSet<Host>();
let collecting: Collected | null = null;

/**
 * `useFrame` and `useBreakpoint` answer a first layout or a resize with a render, which is part of
 * it. React queues that render as a microtask after the first of these two.
 */
function letSettle(host: Host): void {
  const nodes = [host.node, ...host.placements.map(({ node }) => node)];
  if (!nodes.some(({ handles }) => handles.some(({ frames }) => frames.watched))) return;
  settling.add(host);
  queueMicrotask(() => queueMicrotask(() => settling.delete(host)));
}

function present(change: Change, { transition, reduced }: Scope): void {
  const { hosts, causes, edited, resized } = change;
  if (hosts.some((host) => settling.has(host))) return;
  const followed = causes.has('guide') || (causes.has('content') && !causes.has('live'));
  if (!edited && (resized || !followed)) return;

  const layer = new Layer();
  layer.add(change);
  if (transition !== false && !resized && !reduced && !prefersReducedMotion())
    launch(layer, transition, edited || causes.has('guide'));
  else if (edited) land(layer);
}

/** A drag's passes are never animated, so where no other layout hangs on them they skip the comparison. */
function onlyFollowsValues({ causes, enclosing, inner }: Host): boolean {
  return causes.size === 1 && causes.has('live') && enclosing === null && inner.length === 0;
}

function willLayOut(pass: Pass, host: Host): void {
  const { island } = host.node;
  if (island === null) return;
  collecting?.touched.add(host);
  const noted = notes.get(pass) ?? { scoped: scopedIslands(), islands: new Map(), snapshots: new Map() };
  notes.set(pass, noted);
  if (!noted.islands.has(island)) {
    const matters = collecting !== null || noted.scoped.has(island) || isMoving(island);
    noted.islands.set(island, matters);
    if (matters && host.started) pass.scroll.saveAround(island);
    showSolved(pass, island);
  }
  if (!noted.islands.get(island) || (collecting === null && onlyFollowsValues(host))) return;
  if (host.started && host.container.rendered && !unseen.has(host))
    noted.snapshots.set(host, takeSnapshot(host));
  else letSettle(host);
}

function didLayOut(pass: Pass): void {
  for (const host of pass.hosts.keys()) {
    if (host.container.rendered) unseen.delete(host);
    else unseen.add(host);
  }
  const changes = findChanges(notes.get(pass)?.snapshots ?? new Map());
  const findScope = changes.length > 0 ? scopeFinder() : undefined;
  for (const change of changes) {
    const scope = findScope?.(change);
    if (collecting !== null) {
      collecting.layer.add(change);
      collecting.scope ??= scope;
    } else if (scope !== undefined) present(change, scope);
    if (change.resized) change.hosts.forEach(letSettle);
  }

  if (layers.size > 0) {
    // Solved frames that are smaller than the shown ones have clamped scroll offsets.
    pass.scroll.noteDisturbed();
    for (const { hosts, onLaidOut } of layers)
      if (onLaidOut && [...hosts].some((host) => pass.hosts.has(host))) onLaidOut();
  }
  drawIn(pass);
}

const presenter: Presenter = { holds: holdsSide, willLayOut, didLayOut };

export function installPresenter(): void {
  presentation.presenter = presenter;
}

/** Runs `change` and lays out. The caller must launch or land the layer, which holds the old frames. */
export function collect(change: () => void): Collected {
  installPresenter();
  flush();
  const outer = collecting;
  const collected: Collected = (collecting = { layer: new Layer(), touched: new Set(), scope: undefined });
  layers.add(collected.layer);
  try {
    change();
    flush();
    return collected;
  } catch (error) {
    layers.delete(collected.layer);
    requestDraw();
    throw error;
  } finally {
    collecting = outer;
  }
}
