import type { Size } from '@mortise/core';
import { cancelFrame, frame } from 'framer-motion';
import type { Host } from '../../dom/host.js';
import { Pass } from '../../dom/pass/pass.js';
import { writeFrame } from '../../dom/pass/write.js';
import type { Placement } from '../../dom/placement.js';
import type { Island } from '../../dom/tree/island.js';
import { addPose, addPoses, isSome, readPoses, ZERO, type Poses } from '../changes/pose.js';
import { endFade, endFadesOfUnmounted, showFade } from './fade.js';
import type { Layer } from './layer.js';

/** The page shows the solved frames plus these. */
export const layers = new Set<Layer>();

/** The solved poses of the layouts that show others. */
const staged = new Map<Host, Poses>();

/** The sum of the layers, as last drawn. */
let drawn: Poses = new Map();

function writePoses(pass: Pass, host: Host, solved: Poses, offsets: Poses): void {
  const movedParents = new Set<Placement | null>();
  for (const placement of host.placements) {
    const rest = solved.get(placement);
    if (rest === undefined) continue;
    const offset = offsets.get(placement);
    const pose = offset === undefined ? rest : addPose(rest, offset, 1);
    pass.still(placement);
    const moved = pose !== placement.shown;
    if (moved && placement.holdsViews) movedParents.add(placement);
    // To stay where it is, a view must undo its parent's movement.
    if (moved || movedParents.has(placement.parent)) writeFrame(placement, pose);
    if (offset !== undefined && isSome(offset.alpha)) showFade(placement, pose, offset);
    else endFade(placement);
  }

  const { container } = host;
  if (!container.fit) return;
  const [size, offset] = [solved.get(host) ?? ZERO, offsets.get(host) ?? ZERO];
  for (const side of container.shrinkWraps ? (['width', 'height'] as const) : (['height'] as const)) {
    const length = isSome(offset[side]) ? host.round(size[side] + offset[side]) : container.content[side];
    container.writeContent(side, Math.max(0, length));
  }
}

/** Puts the solved frames back in an island, so that a pass measures and solves as if nothing moved. */
export function showSolved(pass: Pass, island: Island): void {
  for (const [host, solved] of staged) {
    if (host.node.island !== island || host.disposed) continue;
    writePoses(pass, host, solved, new Map());
    staged.delete(host);
  }
}

/** Whether a container is shown at another length than the solved one, or lies in a view that is. */
export function holdsSide(host: Host, side: keyof Size): boolean {
  const { enclosing } = host;
  if (!staged.has(host) && !(enclosing !== null && staged.has(enclosing.host))) return false;
  return [host, enclosing ?? host].some((subject) => isSome((drawn.get(subject) ?? ZERO)[side]));
}

/** Whether a layer moves anything in the island. */
export function isMoving(island: Island | null): boolean {
  for (const { hosts } of layers) for (const { node } of hosts) if (node.island === island) return true;
  return false;
}

function dropUnmounted(): void {
  for (const host of staged.keys()) if (host.disposed) staged.delete(host);
  for (const layer of layers) {
    const { size } = layer.hosts;
    for (const host of layer.hosts) if (host.disposed) layer.hosts.delete(host);
    if (size > 0 && layer.hosts.size === 0) layer.onAbandoned?.();
  }
  endFadesOfUnmounted();
}

/** Writes the solved frames plus the layers. It solves nothing and measures nothing. */
export function drawIn(pass: Pass): void {
  dropUnmounted();
  drawn = new Map();
  const moving = new Set<Host>();
  for (const { hosts, offsets, weight } of layers) {
    addPoses(drawn, offsets, weight);
    for (const host of hosts) moving.add(host);
  }
  for (const host of moving) if (!staged.has(host)) staged.set(host, readPoses(host));
  for (const [host, solved] of staged) {
    const { island } = host.node;
    island?.watch.drain();
    pass.pause(island);
    writePoses(pass, host, solved, drawn);
    if (!moving.has(host)) staged.delete(host);
  }
}

/** Draws now, outside a pass. */
export function draw(): void {
  cancelFrame(draw);
  const wereStaged = [...staged.keys()];
  const pass = new Pass();
  try {
    drawIn(pass);
  } finally {
    pass.end();
  }
  // The page may have resized a container while we held it.
  for (const host of wereStaged) if (!staged.has(host) && !host.disposed) host.container.check();
}

/** Draws once in framer-motion's next render step, however many layers ask. */
export function requestDraw(): void {
  frame.render(draw);
}
