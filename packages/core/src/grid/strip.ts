import type { Axis } from '../anchors/attribute.js';
import type { Box } from '../model/box.js';
import { curveThrough, valueAt, type Curve } from './curve.js';
import { isConstant, minus, SAME, type Series } from './series.js';
import type { BaselineRole } from './subject.js';

/** A position or a length, in each kind of trial. */
export interface Edge {
  readonly mixed: Series;
  readonly sparse: Series;
  readonly crowded: Series;
}

/** Limits on a view's length, where a share is of its parent's. */
export interface Bounds {
  readonly least?: Curve;
  readonly most?: Curve;
}

/** One box on one axis of a grid, from the grid's start. */
export interface Strip extends Bounds {
  readonly box: Box;
  /** A subgrid lends the grid's lines to the strips in it, and a guide has no element. */
  readonly role: 'item' | 'subgrid' | 'guide';
  /** The subgrid that it lies in. */
  readonly within: Box | undefined;
  readonly start: Edge;
  readonly end: Edge;
  readonly natural: Series;
  readonly floor: Series;
  readonly baseline?: BaselineRole;
  /** How far it really lies from these edges, where a share is of its own length. */
  readonly shift?: Curve;
}

/** One axis of one grid. */
export interface Field {
  readonly axis: Axis;
  /** Whether its content gives it its size. */
  readonly fitted: boolean;
  readonly size: Edge;
  readonly strips: readonly Strip[];
  /** Which of the mixed trials count, which only settle ties, and which have content of one height. */
  readonly counts: readonly boolean[];
  readonly crushed: readonly boolean[];
  readonly even: readonly boolean[];
}

export function between(from: Edge, to: Edge, plus = 0): Edge {
  const gap = (kind: keyof Edge): Series => minus(to[kind], from[kind]).map((length) => length + plus);
  return { mixed: gap('mixed'), sparse: gap('sparse'), crowded: gap('crowded') };
}

export function lengthOf({ start, end }: Strip): Series {
  return minus(end.mixed, start.mixed);
}

/** A `natural` strip has its content's length or less. An `elastic` one has whatever its edges give it. */
export type Temper = 'fixed' | 'natural' | 'elastic';

export function temperOf(strip: Strip): Temper {
  const length = lengthOf(strip);
  if (strip.role === 'subgrid') return 'elastic';
  if (isConstant(length)) return 'fixed';
  const natural = strip.natural.map((own) => Math.max(own, strip.least?.px ?? 0));
  const isNatural =
    length.every((own, t) => own < natural[t] + SAME) && length.some((own, t) => own > natural[t] - SAME);
  return isNatural ? 'natural' : 'elastic';
}

/** The curve of an edge that follows the grid's size and nothing else, in all trials or in a share of them. */
export function curveOf(edge: Edge, { size, counts }: Field, share = 1): Curve | undefined {
  const curve = curveThrough(size.sparse, edge.sparse);
  const fitting = edge.mixed.filter(
    (at, t) => counts[t] && Math.abs(valueAt(curve, size.mixed[t]) - at) < 0.1,
  );
  return fitting.length >= share * counts.filter(Boolean).length ? curve : undefined;
}
