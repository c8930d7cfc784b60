import type { Constraint, ConstraintDescription, View } from '@mortise/core';
import type { HostLayout } from '@mortise/core/internal';
import type { Natural } from './natural.js';

/** Just above the default compression resistance, so that an image scales and is not squashed. */
const RATIO_PRIORITY = 751;

/** Adds the constraints that an element's own CSS implies: its limits and its aspect ratio. */
export function addCssConstraints(
  layout: HostLayout,
  view: View,
  { limits, ratio, box }: Natural,
): Constraint[] {
  const descriptions: ConstraintDescription[] = limits.map(({ property, side, relation, length, share }) => {
    const origin = `the CSS ${property} of ${view.name}`;
    if (share > 0)
      return view[side][relation]((view.parent ?? view)[side].times(share).plus(length), {
        origin,
        priority: 999,
      });
    // In CSS a minimum wins over a maximum.
    const least =
      limits.find((other) => other.side === side && other.relation === 'atLeast' && other.share === 0)
        ?.length ?? 0;
    return view[side][relation](Math.max(length, least), { origin });
  });
  if (ratio !== undefined) {
    const height = view.width.minus(box.edges.width).times(ratio).plus(box.edges.height);
    descriptions.push(
      view.height.equalTo(height, { origin: `the aspect ratio of ${view.name}`, priority: RATIO_PRIORITY }),
    );
  }
  return descriptions.map((description, i) => layout.addFirst(description, view, i));
}
