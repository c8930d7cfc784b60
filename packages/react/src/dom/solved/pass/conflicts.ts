import { DEVELOPMENT, warnOnce } from '../../page/development.js';
import type { DomLayout } from '../model/dom-layout.js';
import { lackOfHeight } from './mistakes.js';

/** Layouts whose conflicts wait for a render that a new frame has caused. */
const unreported = new Set<DomLayout>();

export function reportLater(layout: DomLayout): void {
  unreported.add(layout);
}

/** Tells of the conflicts that have ended, and then of those that are new. */
export function reportConflicts(): void {
  for (const layout of unreported) {
    unreported.delete(layout);
    const { reported, options, node } = layout;
    const conflicts = layout.disposed ? [] : layout.core.conflicts;
    if (conflicts.length + reported.size === 0) continue;
    layout.reported = new Map(conflicts.map((each) => [each.broken, reported.get(each.broken) ?? each]));
    for (const [broken, conflict] of reported)
      if (!layout.reported.has(broken)) options.onConflictEnd?.(conflict);
    for (const conflict of conflicts) {
      if (reported.has(conflict.broken)) continue;
      if (DEVELOPMENT) {
        const cause = lackOfHeight(layout);
        warnOnce(cause ? node : conflict.broken, cause ?? (() => conflict.toString()));
      }
      options.onConflict?.(conflict);
    }
  }
}
