import { exceeds, lowerEnd, upperEnd } from '../curves/curve.js';
import { scaleSlope, subtractSlopes, type SlopeEntry, type Slope } from '../curves/slope.js';
import type { Side } from '../reduce/cost.js';
import { work } from '../work.js';
import { Tableau, type Hinge } from './kiwi.js';
import type { Blame, Outcome, Summand } from './summand.js';

/** A point where a summand's slope rises by `rise`, going away from its cheapest point. */
interface Bend {
  readonly summand: Summand;
  readonly point: number;
  readonly side: Side;
  readonly rise: SlopeEntry;
}

interface Level {
  readonly bends: Bend[];
  /** What bends that lead at a higher level weigh at this one. */
  readonly errors: [Hinge, number][];
}

function bendsOf(summand: Summand): Bend[] {
  const { points, slopes, lowest } = summand.curve;
  const bends: Bend[] = [];
  const add = (index: number, side: Side, rise: Slope): void => {
    if (rise !== null && rise.weight > 0) bends.push({ summand, point: points[index], side, rise });
  };
  for (let i = lowest; i < slopes.length; i++) {
    add(i, 1, i === lowest ? slopes[i] : subtractSlopes(slopes[i], slopes[i - 1]));
  }
  for (let i = lowest; i > 0; i--) {
    add(i, -1, i === lowest ? scaleSlope(slopes[i - 1], -1) : subtractSlopes(slopes[i], slopes[i - 1]));
  }
  return bends;
}

/** The ends of the domains are added as errors, since kiwi.js is corrupt once it refuses a row. */
function enterDomains(tableau: Tableau, summands: readonly Summand[]): Blame[] | null {
  const walls: { summand: number; side: Side; hinge: Hinge }[] = [];
  for (let summand = 0; summand < summands.length; summand++) {
    const { unknowns, weights, offset, curve } = summands[summand];
    for (const side of [-1, 1] as const) {
      const end = side > 0 ? upperEnd(curve) : lowerEnd(curve);
      if (!Number.isFinite(end)) continue;
      walls.push({ summand, side, hinge: tableau.addHinge(unknowns, weights, offset - end, side, 1) });
      if (!exceeds(tableau.error, 0)) continue;
      return walls
        .map((wall) => ({ ...wall, weight: tableau.price(wall.hinge) }))
        .filter(({ weight }) => weight > 0);
    }
  }
  tableau.hold();
  return null;
}

/** Minimises the sum one level at a time, or names the domains that contradict each other. */
export function solveByLevel(unknowns: number, summands: readonly Summand[]): Outcome {
  work.kiwiSolves++;
  work.kiwiTerms += summands.length;
  const tableau = new Tableau(unknowns);
  const blames = enterDomains(tableau, summands);
  if (blames !== null) return { blames };

  const levels = new Map<number, Level>();
  const levelAt = (level: number): Level => {
    let found = levels.get(level);
    if (found === undefined) levels.set(level, (found = { bends: [], errors: [] }));
    return found;
  };
  for (const bend of summands.flatMap(bendsOf)) {
    levelAt(bend.rise.level).bends.push(bend);
    for (let entry = bend.rise.rest; entry !== null; entry = entry.rest) levelAt(entry.level);
  }

  for (const [, { bends, errors }] of [...levels].sort(([a], [b]) => b - a)) {
    if (tableau.determined) break;
    let heaviest = 0;
    for (const { rise } of bends) heaviest = Math.max(heaviest, rise.weight);
    for (const [, weight] of errors) heaviest = Math.max(heaviest, Math.abs(weight));
    for (const { summand, point, side, rise } of bends) {
      const { unknowns: indices, weights, offset } = summand;
      const hinge = tableau.addHinge(indices, weights, offset - point, side, rise.weight / heaviest);
      for (let entry = rise.rest; entry !== null; entry = entry.rest)
        levelAt(entry.level).errors.push([hinge, entry.weight]);
    }
    tableau.addErrors(errors.map(([hinge, weight]) => [hinge, weight / heaviest]));
    tableau.hold();
  }
  return { values: tableau.values() };
}
