import type { Side } from '../page/box-model.js';
import { RANKS } from '../page/flex-weights.js';
import { FLOOR, nudge, OVERFLOW, resistanceOf, type Prioritised } from '../tree/priorities.js';
import type { Parent, Ranked } from './ranked.js';

/** What the even spacing of centres resists at. */
const CENTERING = 149;

/** One stretch of the way from a view's natural size to nothing. */
export interface Step<View> {
  /** The stack's own view, and the view at or in that which gives way. */
  readonly view: View;
  readonly leaf: View;
  readonly priority: number;
  /** It ends at the leaf's min-content size, at zero, where a stack's centres are no longer even, or with all of a stack's views scrolled away. */
  readonly to: 'floor' | 'zero' | 'packed' | 'scrolled';
  /** Whether it takes the leaf below its floor. */
  readonly crushes: boolean;
  /** Whether flexbox takes it when the view's minimum is `auto`. */
  readonly free: boolean;
}

export function addSteps<View extends Prioritised>(
  steps: Step<View>[],
  view: View,
  leaf: View,
  side: Side,
  parent: Parent<View>,
  plain: boolean,
): void {
  const { lens } = parent;
  const stack = lens.nested(leaf, side);
  const add = (priority: number, to: Step<View>['to'], crushes: boolean, free: boolean): void =>
    void steps.push({ view, leaf, priority, to, crushes, free: free && plain });
  const { own, clips, scrolls } = leaf.traits[side];
  if (stack !== undefined) {
    const { distribution } = stack.style;
    const isAlong = stack.along === side;
    if (isAlong && distribution === 'equalCentering' && stack.shown.length > 2)
      add(CENTERING, 'packed', false, false);
    // The min-content size of these is not the sum of their floors.
    const odd = clips || (isAlong && /^fill.|equalCentering/.test(distribution));
    const parts = stack.shown.map((inner) => {
      const own: Step<View>[] = [];
      addSteps(own, view, inner, side, stack, plain && !odd);
      return own;
    });
    // Views that keep their proportions give way together, so none does before the firmest would.
    const together = isAlong && distribution === 'fillProportionally';
    const least = together ? Math.max(...parts.map(([first]) => first?.priority ?? 0)) : 0;
    const overflows = isAlong && scrolls;
    for (const step of parts.flat())
      if (!overflows || step.priority < OVERFLOW)
        steps.push(step.priority < least ? { ...step, priority: least } : step);
    if (overflows) add(OVERFLOW, 'scrolled', false, false);
    return;
  }
  const priority = resistanceOf(leaf, side, parent.along);
  if (leaf.options.intrinsicSize?.[side] !== undefined) return add(priority, 'zero', false, false);
  if (leaf.options.spacer || (leaf.options.scroll && !own)) return;
  const isSized = own !== '' || lens.isReplaced(leaf);
  if (!isSized && clips) return add(priority, 'zero', false, leaf === view);
  if (!isSized && side === 'width' && lens.wraps(leaf)) add(priority, 'floor', false, true);
  add(nudge(priority, FLOOR), 'zero', true, false);
}

/** The order in which a stack's views give way: by priority, and among equals from the first. */
export function stepsOf<View extends Prioritised>(stack: Ranked<View>, views: readonly View[]): Step<View>[] {
  const steps: Step<View>[] = [];
  for (const view of views) addSteps(steps, view, view, stack.along, stack, true);
  return steps.sort((a, b) => a.priority - b.priority);
}

export interface Rank {
  readonly rank: number;
  /** Whether it may go below its min-content size, and whether another gives way after it has. */
  readonly loose: boolean;
  readonly spent: boolean;
}

export interface Ranking<View> {
  readonly ranks: ReadonlyMap<View, Rank>;
  /** How many steps flexbox takes exactly, or `Infinity` if that is all while the floors fit. */
  readonly exact: number;
}

/** Flexbox has one weight and one minimum for each view, so it can follow the order only so far. */
export function rankSteps<View>(steps: readonly Step<View>[], scrolls: boolean): Ranking<View> {
  const ranks = new Map<View, Rank>();
  const needed = steps.findLastIndex(({ crushes }) => !crushes) + 1;
  const totals = new Map<View, { all: number; free: number }>();
  for (const { view, free } of steps) {
    const total = totals.get(view) ?? { all: 0, free: 0 };
    totals.set(view, { all: total.all + 1, free: total.free + +free });
  }
  let exact = Infinity;
  const usable = scrolls ? needed : steps.length;
  for (let start = 0, end = 0; start < usable && (start < needed || ranks.size < RANKS.length); start = end) {
    const { view } = steps[start];
    while (end < usable && steps[end].view === view) end++;
    const run = steps.slice(start, end);
    const { all = 0, free = 0 } = totals.get(view) ?? {};
    const loose = run.some((step) => !step.free);
    if (start < needed) {
      const stopsRight = loose ? run.length === all || end >= needed : run.length === free;
      // Those past the last rank share it.
      if (ranks.size >= RANKS.length && !ranks.has(view))
        exact = Math.min(
          exact,
          steps.findIndex((step) => ranks.get(step.view)?.rank === RANKS.length - 1),
        );
      if (ranks.has(view) || !stopsRight) exact = Math.min(exact, start);
    }
    if (!ranks.has(view))
      ranks.set(view, { rank: Math.min(ranks.size, RANKS.length - 1), loose, spent: loose && end < needed });
  }
  return { ranks, exact };
}
