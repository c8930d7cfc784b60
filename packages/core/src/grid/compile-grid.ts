import { AXES, type Axis } from '../anchors/attribute.js';
import type { Box } from '../model/box.js';
import type { Constraint } from '../model/constraint.js';
import type { View } from '../model/view.js';
import { printNumber } from './curve.js';
import { declareAxis, type Declarations } from './declarations.js';
import { shapeOf } from './limits-of.js';
import { planAxis } from './plan-axis.js';
import { isConstant } from './series.js';
import type { Subject } from './subject.js';
import { Trials } from './trials.js';
import { judge, type Verdict } from './verdict.js';

export interface CompiledGrid extends Verdict {
  /** The CSS of the root and of each view. */
  readonly styles: ReadonlyMap<View, Declarations>;
}

/**
 * Finds CSS grids that lay views out as the solver does, whatever their content and the container's
 * size. It solves with stand-in content, reads lines off the results, and checks each guess at the
 * tracks against those results.
 */
export function compileGrid(subject: Subject): CompiledGrid {
  const solver = new Trials(subject);
  const { boxes } = solver;
  const trials = solver.run();
  const styles = new Map<View, Declarations>();
  const declarationsOf = (view: View): Declarations => {
    if (!styles.has(view)) styles.set(view, { firm: {}, soft: {} });
    return styles.get(view) as Declarations;
  };
  const [adrift, leftOut] = [new Set<View>(), new Set<Constraint>()];

  const shaped: Record<Axis, Set<Box>> = { horizontal: new Set(), vertical: new Set() };
  for (const view of subject.layout.views) {
    const shape = shapeOf(view);
    const index = boxes.indexOf(view);
    const widths = trials.horizontal.mixed.map(({ start, end }) => end[index] - start[index]);
    if (shape === undefined || isConstant(widths)) continue;
    const byHeight = solver.widthFollowsHeight(view);
    shaped[byHeight ? 'horizontal' : 'vertical'].add(view);
    declarationsOf(view).firm['aspect-ratio'] = printNumber(shape.ratio, 5);
    // Columns are sized before rows, so they cannot wait for a height.
    if (byHeight) leftOut.add(shape.constraint);
  }

  for (const axis of AXES) {
    const evidence = { subject, axis, boxes, trials: trials[axis], shaped: shaped[axis] };
    const grids = planAxis(evidence);
    declareAxis(grids, axis, subject, declarationsOf);
    const verdict = judge(grids, evidence);
    for (const view of verdict.adrift) adrift.add(view);
    for (const constraint of verdict.leftOut) leftOut.add(constraint);
  }
  for (const view of shaped.vertical) {
    const { firm } = declarationsOf(view as View);
    Object.assign(firm, {
      'box-sizing': 'border-box',
      height: 'auto',
      'min-height': firm['min-height'] ?? '0px',
    });
  }
  return { styles, adrift, leftOut };
}
