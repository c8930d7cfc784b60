import { ONLY_ZERO, type Curve } from '../curves/curve.js';
import { compareSlopes } from '../curves/slope.js';
import { Program, type Cell } from '../program/program.js';
import { backSubstitute } from '../reduce/back-substitute.js';
import { presolve } from '../reduce/presolve.js';
import type { Elimination } from '../reduce/term.js';
import { argumentOf, toMatrix, type Summand } from './summand.js';

const NEAR = 1e-8;

/** Where on its curve a summand was: at `points[from]` if `from === to`, else between the two. */
interface Place {
  readonly curve: Curve;
  readonly from: number;
  readonly to: number;
}

function placeOf(summand: Summand, values: readonly number[]): Place {
  const { curve } = summand;
  const argument = argumentOf(summand, values);
  let to = 0;
  while (to < curve.slopes.length && curve.points[to] < argument - NEAR) to++;
  return { curve, from: to > 0 && curve.points[to] > argument + NEAR ? to - 1 : to, to };
}

function keepsSlopes({ curve: before, from, to }: Place, { slopes, points }: Curve): boolean {
  if (slopes.length !== before.slopes.length || (from === to && !Number.isFinite(points[to]))) return false;
  const same = (i: number): boolean =>
    i < 0 || i >= slopes.length || compareSlopes(slopes[i], before.slopes[i]) === 0;
  return slopes === before.slopes || (same(from) && same(to - 1));
}

/**
 * An optimum, described by the points of their curves that the summands sit at. When constants
 * change, those points give a new candidate. It is still the optimum if no summand has left its
 * place, since only slopes decide that, and ties leave just one optimum whatever the route.
 */
export class Vertex {
  private readonly places: readonly Place[];
  private readonly program: Program;
  private readonly pinned: readonly number[];
  private readonly offsets: readonly Cell[];
  private readonly results: readonly Cell[];
  private readonly determined: boolean;

  constructor(summands: readonly Summand[], values: readonly number[]) {
    const program = (this.program = new Program(summands.length * 4));
    this.places = summands.map((summand) => placeOf(summand, values));
    this.pinned = this.places.flatMap(({ from, to }, i) => (from === to ? i : []));
    const { columns, terms } = toMatrix(
      program,
      values.length,
      this.pinned.map((i) => ({ ...summands[i], offset: 0, curve: ONLY_ZERO })),
    );
    this.offsets = terms.map(({ offset }) => offset);
    const eliminations: Elimination[] = [];
    presolve(program, terms, eliminations);
    backSubstitute(program, eliminations);
    program.finish();
    this.results = columns.map(({ cell }) => cell);
    this.determined = eliminations.length === values.length;
  }

  /** The optimum for new offsets and curves, if it is still this vertex. */
  follow(summands: readonly Summand[]): number[] | null {
    const { places, program } = this;
    if (!this.determined || !summands.every(({ curve }, i) => keepsSlopes(places[i], curve))) return null;
    this.pinned.forEach((i, k) =>
      program.set(this.offsets[k], summands[i].offset - summands[i].curve.points[places[i].to]),
    );
    program.update();
    const values = this.results.map((cell) => program.values[cell]);
    const stays = (summand: Summand, i: number): boolean => {
      const argument = argumentOf(summand, values);
      const { points } = summand.curve;
      return argument >= points[places[i].from] - NEAR && argument <= points[places[i].to] + NEAR;
    };
    return summands.every(stays) ? values : null;
  }
}
