import { exceeds } from '../curves/curve.js';
import type { Plan } from '../plan.js';
import { sensitivities } from '../program/sensitivities.js';
import type { Witness } from '../reduce/cost.js';
import { compareOrder, Row, Variable } from '../row.js';
import { Premise, type Source } from './premise.js';

function canBreak(source: Row | Variable): source is Row {
  return source instanceof Row && source.owner !== null;
}

/**
 * A proof that a hard row cannot hold with some before it (a Farkas certificate): a weighted sum
 * of their constants and of the container's size that is positive, yet would not be if all held.
 * It can be checked again after constants change, without solving anything.
 */
export class Certificate {
  readonly culprit: Row;
  private readonly weight: number;
  private readonly premise: Premise;

  constructor(culprit: Row, weight: number, premise: Premise) {
    this.culprit = culprit;
    this.weight = weight;
    this.premise = premise;
  }

  /** The rows that may break, in order, so with the culprit last. */
  get rows(): Row[] {
    return [
      ...this.premise.sources
        .map(([source]) => source)
        .filter(canBreak)
        .sort(compareOrder),
      this.culprit,
    ];
  }

  /** The container's sides that take part. */
  get givenSizes(): Variable[] {
    return this.premise.sources.map(([source]) => source).filter((source) => source instanceof Variable);
  }

  /** Whether it still shows that the culprit cannot hold with the rows kept before it. */
  standsAt(moment: object): boolean {
    return exceeds(this.premise.sumAt(moment) + this.weight * this.culprit.constant, 0);
  }

  /** Whether it rests on a row that has broken since. */
  isUnderminedAt(moment: object): boolean {
    return this.premise.sumAt(moment) === -Infinity;
  }
}

/** Whether a row takes part as a least size. The size's floor can then stand in for it. */
function isLeastSize({ variables, weights }: Row, weight: number): boolean {
  return (
    variables.length === 2 &&
    variables[0].span === variables[1].span &&
    weights[0] === -weights[1] &&
    weight * weights[1] < 0
  );
}

/**
 * What a step's contradiction proves. When a row of fixed sizes overflows, that is one certificate
 * for each size that no longer fits, which saves compiling the plan again for each of them.
 */
export function certify(plan: Plan, witness: Witness): Certificate[] {
  const whole = witness.contradiction();
  for (let bound = whole.bounds.pop(); bound !== undefined; bound = whole.bounds.pop()) {
    bound.cost.step?.explain(bound.side, bound.weight, whole);
  }
  const sources = [...sensitivities(plan, whole.cells)];
  const rows = sources
    .filter((entry): entry is [Row, number] => canBreak(entry[0]))
    .sort(([a], [b]) => compareOrder(a, b));
  // The rows up to the last that is no least size stay in every certificate.
  const needed = rows.findLastIndex(([row, weight]) => !isLeastSize(row, weight));
  let held: Source[] = [
    ...sources.filter(([source]) => !canBreak(source)),
    ...rows.slice(0, Math.max(0, needed)),
  ];
  let premise = new Premise(held, null);
  let sum = premise.sumAt(witness);
  held = [];

  const certificates: Certificate[] = [];
  for (let i = Math.max(0, needed); i < rows.length; i++) {
    const [row, weight] = rows[i];
    if (!exceeds(sum + weight * row.constant, 0) && (i < rows.length - 1 || certificates.length > 0)) {
      sum += weight * row.constant;
      held.push(rows[i]);
      continue;
    }
    if (held.length > 0) [premise, held] = [new Premise(held, premise), []];
    certificates.push(new Certificate(row, weight, premise));
    if (i === needed) break;
  }
  return certificates;
}
