import type { Box } from '../model/box.js';
import { withRowsAbreast } from './abreast.js';
import type { Effort } from './effort.js';
import { floatingPlace, type Floating } from './floating.js';
import { tieKnots } from './knots.js';
import { layLines } from './lines.js';
import { placeOptions, subgridPlace } from './place-options.js';
import type { Place } from './place.js';
import { missesIn, type Template } from './simulate.js';
import type { Field, Strip } from './strip.js';
import { trackOptions, type TrackChoice } from './track-options.js';
import { withTwins } from './twins.js';

/** A template, and how far it is from the solver. At zero it is exact. */
export interface Found extends Template {
  readonly cost: number;
}

/** A miss of less than this many pixels is none. */
export const TOLERANCE = 0.5;

const PASSES = 3;

interface Choices extends TrackChoice {
  readonly field: Field;
  readonly strips: readonly Strip[];
  readonly places: readonly (readonly Place[])[];
}

/** `floats` is the share of trials in which a view must follow the grid's width alone to be given no lines. */
function choicesOf(field: Field, floats: number | false, everyEdge: boolean): Choices | undefined {
  const floating = new Map<Strip, Floating>();
  for (const strip of field.strips) {
    const place = floats && floatingPlace(strip, field, floats);
    if (place) floating.set(strip, place);
  }
  if (floats && floating.size === 0) return undefined;
  const knots = tieKnots(
    field,
    field.strips.filter((strip) => !floating.has(strip)),
    everyEdge,
  );
  const lines = layLines(knots, field.counts);
  const whole = [0, lines.length - 1] as const;
  const ranges = new Map<Box | undefined, readonly [number, number]>();
  const ties = knots.ties.filter(({ strip }) => strip.role !== 'guide');
  const places = ties.map((tie) => {
    const range = ranges.get(tie.strip.within) ?? whole;
    if (tie.strip.role === 'item') return placeOptions(tie, lines, range);
    const place = subgridPlace(tie, lines, range);
    ranges.set(tie.strip.box, [place.from, place.to]);
    return [place];
  });
  return {
    ...trackOptions(lines, field),
    field,
    strips: [...ties.map(({ strip }) => strip), ...floating.keys()],
    places: [...places, ...Array.from(floating.values(), (place) => [{ ...place, from: 0, to: whole[1] }])],
  };
}

/** Many small misses cost more than one large one, so that what can be exact is. It stops once past `bar`. */
function costOf(
  template: Template,
  bar: number,
  counts = template.field.counts,
  onTrial?: () => void,
): number {
  let cost = 0;
  for (let trial = 0; trial < counts.length && cost < bar; trial++) {
    if (!counts[trial]) continue;
    onTrial?.();
    for (const [start, end] of missesIn(template, trial)) {
      if (Math.abs(start) > TOLERANCE) cost += Math.log1p(Math.abs(start));
      if (Math.abs(end) > TOLERANCE) cost += Math.log1p(Math.abs(end)) / 2;
    }
  }
  return cost;
}

class Search {
  private readonly effort: Effort;

  constructor(effort: Effort) {
    this.effort = effort;
    effort.beginSearch();
  }

  /** Changes one track or one place at a time, for as long as that brings CSS nearer to the solver. */
  improve({ field, strips, places, options, starts }: Choices): Found {
    let best: Found = {
      field,
      strips,
      tracks: starts[0],
      places: places.map(([first]) => first),
      cost: Infinity,
    };
    const attempt = (change: Partial<Template>): void => {
      if (best.cost === 0 || (this.effort.searchIsOver && best.cost < Infinity)) return;
      const template = { ...best, ...change };
      const cost = this.costOf(template, best.cost);
      if (cost < best.cost - 1e-6) best = { ...template, cost };
    };
    for (const tracks of starts) attempt({ tracks });
    for (let pass = 0, before = Infinity; pass < PASSES && best.cost < before; pass++) {
      before = best.cost;
      options.forEach((own, i) => {
        for (const track of own.length > 1 ? own : []) attempt({ tracks: best.tracks.with(i, track) });
      });
      places.forEach((own, i) => {
        for (const place of own)
          if (place !== best.places[i]) attempt({ places: best.places.with(i, place) });
      });
    }
    return this.settleTies(best, options);
  }

  /** Of tracks that are as good, takes those that are nearest to the solver where room is short. */
  private settleTies(found: Found, options: Choices['options']): Found {
    const { crushed } = found.field;
    let best = found;
    let strain = this.costOf(best, Infinity, crushed);
    options.forEach((own, i) => {
      for (const track of own.length > 1 && strain > 0 && !this.effort.searchIsOver ? own : []) {
        const template = { ...best, tracks: best.tracks.with(i, track) };
        const less = this.costOf(template, strain, crushed);
        if (less < strain - 1e-6 && this.costOf(template, best.cost + 1e-6) <= best.cost)
          [best, strain] = [template, less];
      }
    });
    return best;
  }

  private costOf(template: Template, bar: number, counts = template.field.counts): number {
    return costOf(template, bar, counts, () =>
      this.effort.spend(template.tracks.length + template.places.length),
    );
  }
}

/** The template that comes nearest to the solver's results. Of exact ones, the plainest. */
export function findTemplate(field: Field, effort: Effort): Found {
  const isFluid = field.axis === 'horizontal' && !field.fitted;
  const twinned = isFluid ? withTwins(field) : undefined;
  const ways: (() => Choices | undefined | false)[] = [
    () => isFluid && choicesOf(field, 1, false),
    () => twinned && choicesOf(twinned, false, false),
    () => twinned && choicesOf(twinned, 1, false),
    () => choicesOf(field, false, true),
    () => isFluid && choicesOf(field, 1, true),
    () => isFluid && choicesOf(field, 0.5, false),
  ];
  let best = new Search(effort).improve(choicesOf(field, false, false) as Choices);
  for (const way of ways) {
    const choices = best.cost > 0 && !effort.isSpent && way();
    const found = choices && new Search(effort).improve(choices);
    if (found && found.cost < best.cost) best = found;
  }
  const unevenness = best.cost > 0 ? costOf(best, Infinity, field.even) : 0;
  if (unevenness === 0) return best;
  const abreast = new Search(effort).improve(choicesOf(withRowsAbreast(field), false, false) as Choices);
  if (abreast.cost >= unevenness) return best;
  const strips = abreast.strips.map(({ box }) => field.strips.find((strip) => strip.box === box) as Strip);
  const template = { ...abreast, field, strips };
  return { ...template, cost: costOf(template, Infinity) };
}
