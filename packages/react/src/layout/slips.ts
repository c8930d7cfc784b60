import { axisOf, didYouMean } from '@mortise/core/internal';
import type { LayoutHandle } from '../dom/handles/layout-handle.js';
import type { ViewHandle } from '../dom/handles/view-handle.js';
import { forestallWarning, warnOnce } from '../dom/page/development.js';
import { mentionsOf } from '../dom/solved/constraints/mentions.js';

/** Past this many views, comparing every name with every other would be slow. */
const MOST_COMPARED = 100;

/** The views that have been mounted, whose names are therefore right. */
const met = new WeakSet<ViewHandle>();

/** How many constraints mention a view on the axis that has fewer. */
function leastMentions(handle: ViewHandle): number {
  const axes = [...mentionsOf(handle)].flatMap(({ terms, handles }) =>
    terms.flatMap(({ attribute }, i) => (handles[i].base === handle ? axisOf(attribute) : [])),
  );
  const across = axes.filter((axis) => axis === 'horizontal').length;
  return Math.min(across, axes.length - across);
}

function stemOf(name: string): string {
  return name.replaceAll(/\d+/g, '#');
}

/**
 * A view may be absent on purpose. A name is taken for a slip only if it is nearly a metric's or a
 * mounted view's, and either it or that view is left with no constraint on an axis.
 */
function hintFor(
  name: string,
  handle: ViewHandle,
  mounted: readonly ViewHandle[],
  metrics: readonly string[],
): string {
  const isLopsided = leastMentions(handle) === 0;
  const likely = mounted.filter((other) => {
    if (mentionsOf(other).size === 0) return true;
    // `row3` is not a slip for `row2`, nor `c` for `b`.
    const isSibling = name.length < 3 || stemOf(name) === stemOf(other.name);
    return !isSibling && (isLopsided || leastMentions(other) === 0);
  });
  return didYouMean(name, [...likely.map((other) => other.name), ...metrics]);
}

/** Warns of names in an `<AutoLayout>` that are repeated, taken or misspelt. `users` counts the mounted views by name. */
export function warnOfSlips(
  root: LayoutHandle,
  handles: ReadonlyMap<string, ViewHandle>,
  users: ReadonlyMap<string, number>,
  guides: Iterable<{ readonly name: string }>,
  metrics: readonly string[],
): void {
  const guideNames = new Set(Array.from(guides, ({ name }) => name));
  const mounted = [...handles].flatMap(([name, handle]) => (users.has(name) ? handle : []));
  let comparisons = MOST_COMPARED * MOST_COMPARED;
  for (const [name, handle] of handles) {
    const count = users.get(name) ?? 0;
    if (count > 0) met.add(handle);
    if (count > 1) {
      warnOnce(
        handle,
        `${count} views in one <AutoLayout> are named "${name}", and only the last is laid out. Names must be unique.`,
      );
    } else if (count > 0 && guideNames.has(name)) {
      warnOnce(
        handle,
        `"${name}" names a group or a guide, so constraints cannot reach the <View> of that name. Rename one.`,
      );
    } else if (!met.has(handle) && handle !== root && mentionsOf(handle).size > 0) {
      const hint = (comparisons -= mounted.length) < 0 ? '' : hintFor(name, handle, mounted, metrics);
      if (hint === '') continue;
      warnOnce(handle, `A constraint names "${name}", but no <View> does.${hint}`);
      forestallWarning(root.node);
    }
  }
}
