import type { AnchorTerm } from '../anchors/anchor.js';
import { ATTRIBUTES, axisOf, type Axis } from '../anchors/attribute.js';
import { boxOf } from '../model/box-of.js';
import type { Box } from '../model/box.js';
import type { Constraint } from '../model/constraint.js';
import { InsetGuide } from '../model/inset-guide.js';
import { fractionOf } from '../model/lower.js';
import type { View } from '../model/view.js';
import type { AxisPlan, Evidence } from './plan-axis.js';
import { TOLERANCE } from './search.js';
import { missesIn } from './simulate.js';

/** How a grid differs from the solver. */
export interface Verdict {
  /** The views that can lie elsewhere, or have another size. */
  readonly adrift: ReadonlySet<View>;
  /** The constraints that it can break where the solver keeps them. */
  readonly leftOut: ReadonlySet<Constraint>;
}

type Misses = Map<Box, readonly [start: number, end: number]>;

function missesOf(grids: AxisPlan, trial: number): Misses {
  const all: Misses = new Map();
  for (const [holder, template] of grids) {
    const misses = missesIn(template, trial);
    const [carried] = all.get(holder) ?? [0];
    if (holder.parent === null) all.set(holder, misses[misses.length - 1]);
    template.strips.forEach(({ box }, i) => all.set(box, [misses[i][0] + carried, misses[i][1] + carried]));
  }
  return all;
}

/** By how much a constraint on one axis fails, with edges counted from the leading one. */
function excessOf(constraint: Constraint, rtl: boolean, edgesOf: (box: Box) => readonly number[]): number {
  const { first, second, relation, constant } = constraint;
  const fromLeft = rtl && ![...first, ...second].some(({ attribute }) => /leading|trailing/.test(attribute));
  const valueOf = ({ item, attribute, multiplier }: AnchorTerm): number => {
    let [start, end] = edgesOf(boxOf(item));
    if (item instanceof InsetGuide) {
      const isAcross = axisOf(attribute) === 'horizontal';
      start += isAcross ? item.insets.leading : item.insets.top;
      end -= isAcross ? item.insets.trailing : item.insets.bottom;
    }
    const kind = ATTRIBUTES[attribute];
    const value = kind === 'size' ? end - start : start + (end - start) * fractionOf(attribute, rtl);
    return multiplier * value * (fromLeft && kind === 'horizontal' ? -1 : 1);
  };
  const sum = (terms: readonly AnchorTerm[]): number =>
    terms.reduce((total, term) => total + valueOf(term), 0);
  const difference = sum(first) - sum(second) - constant;
  return relation === '==' ? Math.abs(difference) : Math.max(0, relation === '<=' ? difference : -difference);
}

/** Judges one axis, by the trials that count. */
export function judge(grids: AxisPlan, { subject, axis, boxes, trials }: Evidence): Verdict {
  const verdict = { adrift: new Set<View>(), leftOut: new Set<Constraint>() };
  if ([...grids.values()].every(({ cost }) => cost === 0)) return verdict;
  const { layout } = subject;
  const isOn = (own: Axis, { first, second }: Constraint): boolean =>
    [...first, ...second].some(({ attribute }) => axisOf(attribute) === own);
  const constraints = layout.constraints.filter((constraint) => isOn(axis, constraint));
  trials.mixed.forEach(({ start, end, counts }, trial) => {
    if (!counts) return;
    const misses = missesOf(grids, trial);
    const solved = (box: Box): number[] => [start[boxes.indexOf(box)], end[boxes.indexOf(box)]];
    const drawn = (box: Box): number[] => solved(box).map((edge, i) => edge + (misses.get(box)?.[i] ?? 0));
    for (const [box, own] of misses)
      if (own.some((miss) => Math.abs(miss) > TOLERANCE)) verdict.adrift.add(box as View);
    for (const constraint of constraints) {
      const [before, after] = [solved, drawn].map((edgesOf) =>
        excessOf(constraint, layout.direction === 'rtl', edgesOf),
      );
      if (after > before + 2 * TOLERANCE) verdict.leftOut.add(constraint);
    }
  });
  return verdict;
}
