import type { AnchorTerm } from '@mortise/core';
import type { Handle } from '../../handles/handle.js';
import { requestFlush } from '../../tree/schedule.js';

/** A constraint, as the views and guides that it mentions see it. */
export interface Mention {
  readonly handles: readonly Handle[];
  readonly terms: readonly AnchorTerm[];
  readonly wanted: boolean;
  /** Makes the live constraint match what is mounted now. */
  bind(): void;
}

const NONE: ReadonlySet<Mention> = new Set();
const mentions = new WeakMap<object, Set<Mention>>();

/** The constraints that wait to be bound. */
export const unbound = new Set<Mention>();

export function mentionsOf(handle: object): ReadonlySet<Mention> {
  return mentions.get(handle) ?? NONE;
}

export function addMention(handle: object, mention: Mention): void {
  const known = mentions.get(handle);
  if (known === undefined) mentions.set(handle, new Set([mention]));
  else known.add(mention);
}

export function removeMention(handle: object, mention: Mention): void {
  mentions.get(handle)?.delete(mention);
}

export function rebind(handle: object): void {
  for (const mention of mentionsOf(handle)) unbound.add(mention);
  requestFlush();
}
