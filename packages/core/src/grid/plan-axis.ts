import { axisOf, type Axis } from '../anchors/attribute.js';
import { boxOf } from '../model/box-of.js';
import type { Box } from '../model/box.js';
import { isView, type View } from '../model/view.js';
import { Effort } from './effort.js';
import { boundsOf } from './limits-of.js';
import { findTemplate, type Found } from './search.js';
import { isConstant, offsetOf } from './series.js';
import { linesIn } from './simulate.js';
import { between, type Edge, type Strip } from './strip.js';
import type { Subject } from './subject.js';
import type { AxisTrials, Trial } from './trials.js';

export interface Evidence {
  readonly subject: Subject;
  readonly axis: Axis;
  readonly boxes: readonly Box[];
  readonly trials: AxisTrials;
  /** The views that `aspect-ratio` gives their length on this axis. */
  readonly shaped: ReadonlySet<Box>;
}

/** One axis of every grid, by the view that is the grid. Parents come first. */
export type AxisPlan = ReadonlyMap<View, Found>;

function plan(
  { subject, axis, boxes, trials, shaped }: Evidence,
  effort: Effort,
  shares: (view: View) => boolean,
): AxisPlan {
  const { layout, fits, scrollers, baselines } = subject;
  const grids = new Map<View, Found>();
  const edgeOf = (box: Box, side: 'start' | 'end'): Edge => {
    const index = boxes.indexOf(box);
    const read = (kind: keyof Edge): number[] => trials[kind].map((trial: Trial) => trial[side][index]);
    return { mixed: read('mixed'), sparse: read('sparse'), crowded: read('crowded') };
  };
  const sizeOf = (box: Box): Edge => between(edgeOf(box, 'start'), edgeOf(box, 'end'));

  function contentOf(view: View): Pick<Strip, 'natural' | 'floor'> {
    const own = (side: 'natural' | 'floor'): number[] =>
      trials.mixed.map((trial) => trial[side][boxes.indexOf(view)]);
    const inner = view.children.length > 0 ? grid(view) : undefined;
    if (shaped.has(view)) return { natural: sizeOf(view).mixed, floor: sizeOf(view).mixed };
    if (inner === undefined || scrollers.has(view)) return { natural: own('natural'), floor: own('floor') };
    const lengths = (room: number | undefined): number[] =>
      trials.mixed.map((_, trial) => linesIn(inner, trial, room).at(-1) ?? 0);
    const natural = lengths(undefined);
    return { natural, floor: axis === 'horizontal' ? lengths(0) : natural };
  }

  function stripsIn(holder: View, origin: Edge, within: Box | undefined): Strip[] {
    return boxes
      .filter((box) => box.parent === holder)
      .flatMap((box): Strip[] => {
        const [start, end] = (['start', 'end'] as const).map((side) => between(origin, edgeOf(box, side)));
        const bare = { box, within, start, end, natural: end.mixed, floor: end.mixed };
        if (!isView(box)) return [{ ...bare, role: 'guide' }];
        const baseline = axis === 'vertical' ? baselines.get(box) : undefined;
        const isOwn = scrollers.has(box) || shaped.has(box) || baseline || isConstant(sizeOf(box).mixed);
        if (box.children.length > 0 && !isOwn && shares(box))
          return [{ ...bare, role: 'subgrid' }, ...stripsIn(box, origin, box)];
        return [{ ...bare, role: 'item', baseline, ...contentOf(box), ...boundsOf(box, axis) }];
      });
  }

  function grid(view: View): Found {
    const holder = scrollers.get(view) ?? view;
    const size = sizeOf(holder);
    const scrolls = holder !== view && offsetOf(size.mixed, sizeOf(view).mixed) !== 0;
    const found = findTemplate(
      {
        axis,
        size,
        fitted: view === layout.root ? fits[axis] : scrolls,
        strips: stripsIn(holder, edgeOf(holder, 'start'), undefined),
        counts: trials.mixed.map(({ counts }) => counts),
        crushed: trials.mixed.map(({ isCrushed }) => isCrushed),
        even: trials.mixed.map(({ isEven }) => isEven),
      },
      effort,
    );
    grids.set(view, found);
    return found;
  }

  grid(layout.root);
  return new Map([...grids].reverse());
}

function costOf(grids: AxisPlan): number {
  return [...grids.values()].reduce((sum, { cost }) => sum + cost, 0);
}

/** Whether a constraint joins two views of which neither is the other's parent or sibling. */
function crossesParents({ subject, axis }: Evidence): boolean {
  return subject.layout.constraints.some(({ first, second }) => {
    const [a, b] = [...first, ...second].flatMap(({ item, attribute }) =>
      axisOf(attribute) === axis ? boxOf(item) : [],
    );
    return b !== undefined && a.parent !== b.parent && a.parent !== b && b.parent !== a;
  });
}

/**
 * Nested views are subgrids where that works, which lets a constraint cross parents and keeps a
 * border out of the sums. Otherwise each is a grid of its own, whose lines cross no other's.
 */
export function planAxis(evidence: Evidence): AxisPlan {
  const effort = new Effort();
  if (crossesParents(evidence)) return plan(evidence, effort, () => true);
  // Firefox and WebKit line up no baselines in a subgrid's rows.
  const alignsBaselines = ({ children }: View): boolean =>
    evidence.axis === 'vertical' && children.some((child) => evidence.subject.baselines.has(child));
  const shared = plan(evidence, effort, (view) => !alignsBaselines(view));
  const hasSubgrids = [...shared.values()].some(({ strips }) =>
    strips.some(({ role }) => role === 'subgrid'),
  );
  if (costOf(shared) === 0 || !hasSubgrids || effort.isSpent) return shared;
  const separate = plan(evidence, effort, () => false);
  return costOf(separate) < costOf(shared) ? separate : shared;
}
