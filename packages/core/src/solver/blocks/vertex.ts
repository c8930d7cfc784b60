import { ONLY_ZERO } from '../curves/curve.js';
import { keepsPlace, placeOf, type Place } from '../curves/place.js';
import { Program, type Cell } from '../program/program.js';
import { backSubstitute } from '../reduce/back-substitute.js';
import { presolve } from '../reduce/presolve.js';
import type { Elimination } from '../reduce/term.js';
import { argumentOf, toMatrix, type Summand } from './summand.js';

/**
 * An optimum, described by the points of their curves that the summands sit at. When constants
 * change, those points give a new candidate, which is the optimum if no summand has left its place.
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
    this.places = summands.map((summand) => placeOf(summand.curve, argumentOf(summand, values)));
    this.pinned = this.places.flatMap(({ pinned }, i) => (pinned ? i : []));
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
    if (!this.determined) return null;
    for (const [k, i] of this.pinned.entries()) {
      const point = summands[i].curve.points[places[i].from];
      if (!Number.isFinite(point)) return null;
      program.set(this.offsets[k], summands[i].offset - point);
    }
    program.update();
    const values = this.results.map((cell) => program.values[cell]);
    return summands.every((summand, i) => keepsPlace(places[i], summand.curve, argumentOf(summand, values)))
      ? values
      : null;
  }
}
