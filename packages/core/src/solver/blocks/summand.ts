import type { Curve } from '../curves/curve.js';
import type { Program } from '../program/program.js';
import type { Side } from '../reduce/cost.js';
import { Cost } from '../reduce/cost.js';
import { Column, Term, type Matrix } from '../reduce/term.js';

/** `curve(sum(weights[i] * unknowns[i]) + offset)`. The unknowns are indices, ascending. */
export interface Summand {
  readonly unknowns: readonly number[];
  readonly weights: readonly number[];
  readonly offset: number;
  readonly curve: Curve;
}

/** A domain's end that takes part in a contradiction, with its multiplier. */
export interface Blame {
  readonly summand: number;
  readonly side: Side;
  readonly weight: number;
}

export type Outcome = { readonly values: number[] } | { readonly blames: Blame[] };

export function argumentOf({ unknowns, weights, offset }: Summand, values: readonly number[]): number {
  let sum = offset;
  for (let i = 0; i < unknowns.length; i++) sum += weights[i] * values[unknowns[i]];
  return sum;
}

/** The summands as terms again, each with a new input for its offset. */
export function toMatrix(program: Program, unknowns: number, summands: readonly Summand[]): Matrix {
  const columns = Array.from({ length: unknowns }, (_, id) => new Column(id, false));
  const terms = summands.map(({ unknowns: own, weights, offset, curve }) => {
    return new Term(
      own.map((id) => columns[id]),
      weights,
      program.input(offset),
      new Cost('row', curve),
    );
  });
  return { columns, terms };
}
