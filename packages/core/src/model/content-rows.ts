import { anchorOf } from '../anchors/anchor.js';
import { ALONG, type Axis } from '../anchors/attribute.js';
import { Priority } from '../anchors/priority.js';
import { exceeds } from '../solver/curves/curve.js';
import { Row } from '../solver/rows/row.js';
import { SIZE_WEIGHTS, type Span } from '../solver/rows/span.js';
import { Constraint } from './constraint.js';
import { lower } from './lower.js';
import type { View } from './view.js';

/** Where required hugging or resistance stands once it yields: under even a broken constraint. */
const YIELDED = 999;

/** Whether a required constraint gives the span a constant size beyond `size`, in that direction. */
function isOverruled(view: View, { start, end }: Span, size: number, direction: number): boolean {
  return [...view.mentions].some((other) => {
    if (!other.active || other.relation !== '==' || other.priority < Priority.required) return false;
    const { variables, weights, constant } = lower(other, view.engine.direction === 'rtl');
    const isSize = variables.length === 2 && variables[0] === start && variables[1] === end;
    return isSize && weights[0] === -weights[1] && exceeds(direction * (constant / weights[0] - size), 0);
  });
}

/**
 * Returns the priority that a side has in the view's own row. A required one has none there: it is a
 * constraint of its own, so that it can break and be reported.
 */
function syncSide(view: View, axis: Axis, hugs: boolean, size: number | undefined): number {
  const priority = view.settings[hugs ? 'hugging' : 'compressionResistance'][axis];
  const slot = (axis === 'horizontal' ? 0 : 2) + (hugs ? 0 : 1);
  const existing = view.sizeConstraints?.[slot];
  if (size === undefined || priority < Priority.required) {
    existing?.remove();
    return priority;
  }
  view.sizeConstraints ??= [];
  if (isOverruled(view, view[axis], size, hugs ? 1 : -1)) {
    existing?.remove();
    return YIELDED;
  }
  if (existing !== undefined && !existing.removed) existing.constant = size;
  else {
    const origin = `the ${hugs ? 'hugging' : 'compression resistance'} of ${view.name}`;
    const description = anchorOf(view, ALONG[axis].size)[hugs ? 'atMost' : 'atLeast'](size, { origin });
    view.sizeConstraints[slot] = new Constraint(view.engine, description, view.precedence, slot - 4);
  }
  return 0;
}

/** Brings the rows of rule 4 in line with the view's intrinsic size on one axis. */
export function syncContentRows(view: View, axis: Axis): void {
  const { system } = view.engine;
  const size = view.intrinsicSize[ALONG[axis].size];
  const above = syncSide(view, axis, true, size);
  const below = syncSide(view, axis, false, size);

  const span = view[axis];
  const row = span.natural;
  if (row !== null && size !== undefined && row.below === below && row.above === above) {
    system.setConstant(row, -size);
    return;
  }
  if (row !== null) system.removeRow(row);
  span.natural =
    size === undefined
      ? null
      : new Row(span.edges, SIZE_WEIGHTS, -size, below, above, {
          order: view.order,
          suborder: span.axis - 6,
        });
  if (span.natural !== null) system.addRow(span.natural);
}
