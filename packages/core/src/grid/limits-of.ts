import type { AnchorTerm } from '../anchors/anchor.js';
import { ALONG, type Axis } from '../anchors/attribute.js';
import type { Constraint } from '../model/constraint.js';
import { InsetGuide } from '../model/inset-guide.js';
import type { View } from '../model/view.js';
import type { Curve } from './curve.js';
import type { Bounds } from './strip.js';

function asShare(view: View, term: AnchorTerm | undefined, axis: Axis, px: number): Curve | undefined {
  if (term === undefined) return { px, share: 0, bends: [] };
  const { item, attribute, multiplier: share } = term;
  const { start, end, size } = ALONG[axis];
  const insets = item instanceof InsetGuide ? item.insets[start] + item.insets[end] : 0;
  const owner = item instanceof InsetGuide ? item.view : item;
  return owner === view.parent && attribute === size
    ? { px: px - share * insets, share, bends: [] }
    : undefined;
}

/** The limits on a view's length that are firmer than its content. */
export function boundsOf(view: View, axis: Axis): Bounds {
  let { least, most }: Bounds = {};
  for (const { first, second, relation, constant, priority } of view.mentions) {
    const [{ item, attribute, multiplier } = {}] = first;
    if (first.length !== 1 || second.length > 1 || multiplier !== 1) continue;
    if (item !== view || attribute !== ALONG[axis].size) continue;
    const bound = asShare(view, second[0], axis, constant);
    if (relation === '>=' && priority > view.hugging[axis] && bound?.share === 0)
      least = least && least.px > bound.px ? least : bound;
    if (relation === '<=' && priority > view.compressionResistance[axis] && bound)
      most = most && most.share === 0 && (bound.share > 0 || most.px < bound.px) ? most : bound;
  }
  return { least, most };
}

/** The constraint that gives a view a shape, and its width over its height. */
export function shapeOf(view: View): { constraint: Constraint; ratio: number } | undefined {
  for (const constraint of view.mentions) {
    const { first, second, relation, constant } = constraint;
    if (first.length !== 1 || second.length !== 1 || relation !== '==' || constant !== 0) continue;
    const [width, height] = ['width', 'height'].map((side) =>
      [...first, ...second].find(({ item, attribute }) => item === view && attribute === side),
    );
    const ratio = width && height && height.multiplier / width.multiplier;
    if (ratio !== undefined && ratio > 0 && Number.isFinite(ratio)) return { constraint, ratio };
  }
  return undefined;
}
