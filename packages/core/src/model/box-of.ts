import { ConstraintDescription } from '../anchors/description.js';
import type { LayoutItem } from '../anchors/item.js';
import { checkNumber, show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { Box } from './box.js';
import type { Changes } from './changes.js';
import { InsetGuide } from './inset-guide.js';
import { checkMember } from './tree.js';

/** The view or guide whose edges an item's anchors are measured on. */
export function boxOf(item: LayoutItem): Box {
  if (item instanceof Box) return item;
  if (item instanceof InsetGuide) return item.view;
  throw new LayoutError('foreign-view', `"${item.name}" is not a view or guide of this layout.`);
}

/** Throws unless the layout can take the description. */
export function checkDescription(
  engine: Changes,
  description: unknown,
): asserts description is ConstraintDescription {
  if (!(description instanceof ConstraintDescription)) {
    throw new LayoutError(
      'invalid-argument',
      `A constraint is made with equalTo, atLeast or atMost, but got ${show(description)}.`,
    );
  }
  for (const { item } of description.first.terms) checkMember(engine, boxOf(item));
  for (const { item } of description.second.terms) checkMember(engine, boxOf(item));
  checkNumber(description.constant, 'A constant');
}
