import { ALONG, AXES, type Axis } from '../anchors/attribute.js';
import { Priority } from '../anchors/priority.js';
import type { Box } from '../model/box.js';
import type { Constraint } from '../model/constraint.js';
import { isView, type View } from '../model/view.js';
import { limitSolving } from './effort.js';
import { isConstant, SAME } from './series.js';
import { sequence, standIn, type Scale } from './stand-ins.js';
import { NO_CONTENT, type Subject } from './subject.js';

/** One axis of one solve, by box. Edges count from the root's leading edge or top. */
export interface Trial {
  readonly start: readonly number[];
  readonly end: readonly number[];
  readonly natural: readonly number[];
  readonly floor: readonly number[];
  /** Whether a page could well be like this, so that the CSS has to get it right. */
  counts: boolean;
  /** Whether it would count, but that some view is below its floor. It then only settles ties. */
  isCrushed: boolean;
  /** Whether all its content is equally tall, as lines of text on a real page often are. */
  isEven: boolean;
}

export interface AxisTrials {
  /** With sizes picked at random. */
  readonly mixed: readonly Trial[];
  /** With next to no content, and with too much, at each size of the container where the layout bends. */
  readonly sparse: readonly Trial[];
  readonly crowded: readonly Trial[];
}

type Sizes = Readonly<Record<Axis, number>>;
type Outcome = Readonly<Record<Axis, Trial>> & { readonly conflicts: number };

const CONTAINERS: Readonly<Record<Axis, readonly [number, number]>> = {
  horizontal: [280, 1500],
  vertical: [300, 1000],
};
const ROOMY: Sizes = { horizontal: 1200, vertical: 900 };
const SMALLEST = [120, 200, 280, 400, 640];
const LARGEST = 4096;
const MOST_BENDS = 12;

/** A view keeps its floor this much harder than its natural size. */
const FLOOR = 0.003;

/** Solves a layout with stand-ins for its content. */
export class Trials {
  /** The root first, and parents before their children. */
  readonly boxes: readonly Box[];
  private readonly subject: Subject;
  private readonly floors = new Map<View, Constraint>();
  private readonly checkWork = limitSolving();

  constructor(subject: Subject) {
    const { layout, contents } = subject;
    this.subject = subject;
    this.boxes = [layout.root, ...layout.views, ...layout.guides];
    for (const [view, { kind, size }] of contents) {
      const priority = view.compressionResistance.horizontal + FLOOR;
      if ((kind === 'text' || kind === 'label') && size.width === undefined && priority < Priority.required)
        this.floors.set(view, layout.addFirst(view.width.atLeast(0, { priority }), view, 0));
    }
  }

  run(): Record<Axis, AxisTrials> {
    const outcomes = this.mix();
    const fewest = Math.min(...outcomes.map(({ conflicts }) => conflicts));
    const [horizontal, vertical] = AXES.map((axis) => {
      const mixed = outcomes.filter(({ conflicts }) => conflicts === fewest).map((outcome) => outcome[axis]);
      this.discountCrushed(mixed, axis);
      const [sparse, crowded] = (['tiny', 'vast'] as const).map((scale) => this.sweep(axis, scale, fewest));
      return { mixed, sparse, crowded };
    });
    for (const floor of this.floors.values()) floor.remove();
    this.floors.clear();
    return { horizontal, vertical };
  }

  /** Whether a view's width changes with what is only vertical. */
  widthFollowsHeight(view: View): boolean {
    const index = this.boxes.indexOf(view);
    return !isConstant(
      (['usual', 'ample'] as const).map((scale, i) => {
        const container = { ...ROOMY, vertical: ROOMY.vertical - 100 * i };
        const { start, end } = this.solve(container, (_, axis) => [
          axis === 'vertical' ? scale : 'usual',
          0.5,
        ]).horizontal;
        return end[index] - start[index];
      }),
    );
  }

  private solve(container: Sizes, pick: (view: View, axis: Axis) => readonly [Scale, number]): Outcome {
    const { layout, contents, fits } = this.subject;
    const sizes = this.boxes.map((box) => {
      const content = isView(box) ? contents.get(box) : undefined;
      if (!isView(box) || content === undefined) return AXES.map(() => [0, 0]);
      const [width, height] = AXES.map((axis) => standIn(content, axis, ...pick(box, axis)));
      box.intrinsicSize = content.kind === 'none' ? content.size : { width: width[0], height: height[0] };
      const floor = this.floors.get(box);
      if (floor !== undefined) floor.constant = width[1];
      return [width, height];
    });
    const [width, height] = AXES.map((axis) => (fits[axis] ? undefined : container[axis]));
    layout.solve({ width, height });
    this.checkWork();
    const [horizontal, vertical] = AXES.map((axis, i) => ({
      start: this.boxes.map((box) => box[axis].start.value),
      end: this.boxes.map((box) => box[axis].end.value),
      natural: sizes.map((size) => size[i][0]),
      floor: sizes.map((size) => size[i][1]),
      counts: true,
      isCrushed: false,
      isEven: false,
    }));
    return { horizontal, vertical, conflicts: layout.conflicts.length };
  }

  /** Each view is made vast twice, to find what it pushes. The other trials are of everyday sizes. */
  private mix(): Outcome[] {
    const { contents } = this.subject;
    const chance = sequence();
    const outcomes: Outcome[] = [];
    const solve = (scaleOf: (view: View) => Scale, narrow = false, height?: number): Outcome => {
      const [horizontal, vertical] = AXES.map((axis) => {
        const [from, to] = CONTAINERS[axis];
        const share = chance();
        // No two are nearly the same size, or a gap would seem to be held at its least.
        return from + outcomes.length + (to - from) * (narrow ? share * share * share : share);
      });
      return this.solve({ horizontal, vertical }, (view, axis) => [
        scaleOf(view),
        (axis === 'vertical' ? height : undefined) ?? chance(),
      ]);
    };
    for (let i = 0; i < 18; i++)
      outcomes.push(
        solve(() => (i < 3 ? 'tiny' : i < 10 || chance() < 0.5 ? 'usual' : 'ample'), i % 2 === 1),
      );
    for (const share of [0.2, 0.8]) {
      const outcome = solve(() => 'usual', false, share);
      outcome.vertical.isEven = true;
      outcomes.push(outcome);
    }
    for (const [vast, { kind, size }] of contents) {
      if (kind === 'none' || (size.width !== undefined && size.height !== undefined)) continue;
      for (let i = 0; i < 2; i++) {
        const outcome = solve((view) => (view === vast ? 'vast' : 'usual'));
        outcome.horizontal.counts = outcome.vertical.counts = kind === 'text';
        outcomes.push(outcome);
      }
    }
    return outcomes;
  }

  /** Where the floors alone do not fit, CSS and the solver may differ. */
  private discountCrushed(trials: readonly Trial[], axis: Axis): void {
    const crushed = new Set<Trial>();
    this.boxes.forEach((box, i) => {
      if (!isView(box) || (axis === 'vertical' && box.compressionResistance[axis] < Priority.high)) return;
      const lengths = trials.map(({ start, end }) => end[i] - start[i]);
      const known = (this.subject.contents.get(box) ?? NO_CONTENT).size[ALONG[axis].size] !== undefined;
      const short = trials.filter((trial, t) => lengths[t] < trial.floor[i] - SAME);
      // One that is short so often is held to that length on purpose.
      if (!isConstant(lengths) && (!known || short.length < trials.length / 4))
        for (const trial of short) crushed.add(trial);
    });
    if (trials.length - crushed.size <= 6) return;
    for (const trial of crushed) [trial.isCrushed, trial.counts] = [trial.counts, false];
  }

  /** Edges are linear in the container's size between bends, so two tangents meet at one. */
  private sweep(axis: Axis, scale: Scale, conflicts: number): Trial[] {
    const solve = (size: number): Outcome =>
      this.solve({ ...ROOMY, [axis]: size }, (_, each) => [each === axis ? scale : 'tiny', 0.5]);
    if (this.subject.fits[axis]) return [solve(0)[axis]];
    const edgesOf = ({ start, end }: Trial): number[] => [...start, ...end];
    const tangent = (trial: Trial, step: number): number[] => {
      const from = edgesOf(trial);
      return edgesOf(solve(trial.end[0] + step)[axis]).map((edge, i) => (edge - from[i]) / step);
    };
    let left = MOST_BENDS;
    const between = (a: Trial, b: Trial): Trial[] => {
      const span = b.end[0] - a.end[0];
      if (span < 2 || left === 0) return [];
      const [from, to, after, before] = [edgesOf(a), edgesOf(b), tangent(a, 0.5), tangent(b, -0.5)];
      const bent = from.findIndex(
        (edge, i) => Math.abs(edge + after[i] * span - to[i]) > 0.1 || Math.abs(after[i] - before[i]) > 1e-4,
      );
      if (bent < 0) return [];
      left--;
      const meeting = (to[bent] - from[bent] - before[bent] * span) / (after[bent] - before[bent]);
      const middle = solve(a.end[0] + (meeting >= 1 && meeting <= span - 1 ? meeting : span / 2))[axis];
      return [...between(a, middle), middle, ...between(middle, b)];
    };
    const smallest = SMALLEST.find((size) => solve(size).conflicts <= conflicts) ?? ROOMY[axis];
    const [first, last] = [smallest, LARGEST].map((size) => solve(size)[axis]);
    return [first, ...between(first, last), last];
  }
}
