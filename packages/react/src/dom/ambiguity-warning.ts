import { findAmbiguities } from '@mortise/core/internal';
import { warnOnce } from './development.js';
import type { Host } from './host.js';

/** How long a layout must keep its constraints before it is checked, so passing states are not. */
const REST = 1000;
const LISTED = 8;

/** Per layout, the structure that it was last checked with or waits to be. */
const checks = new WeakMap<Host, { structure: number; timer: number }>();

function check(host: Host): void {
  if (host.disposed || !host.container.rendered || host.layout.changed) return;
  const open = findAmbiguities(host.layout, false).map(({ view, attribute }) => `${view.name}.${attribute}`);
  if (open.length === 0) return;
  const list = open.slice(0, LISTED).join(', ') + (open.length > LISTED ? ' and more' : '');
  warnOnce(
    host,
    `The layout is ambiguous: the constraints leave ${list} open. Add a constraint, or where views tie, give one a different hugging or compressionResistance.`,
  );
}

/** Warns once of a layout whose constraints do not decide every frame. */
export function watchForAmbiguity(host: Host): void {
  const { structure } = host.layout;
  const last = checks.get(host);
  if (last?.structure === structure) return;
  host.window.clearTimeout(last?.timer);
  checks.set(host, { structure, timer: host.window.setTimeout(check, REST, host) });
}
