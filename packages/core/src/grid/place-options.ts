import { fixed } from './curve.js';
import type { Point, Tie } from './knots.js';
import { lineAt, type Lines } from './lines.js';
import { CANCEL, type Place } from './place.js';
import { SAME } from './series.js';
import { lengthOf } from './strip.js';

type Align = Place['align'];

function spanning(lines: Lines, start: Point, end: Point, align: Align, length: Place['length']): Place[] {
  const [from, to] = [lineAt(lines, start, 1), lineAt(lines, end, -1)];
  if (from < 0 || from >= to) return [];
  const [before, after] = [start.offset - lines[from].offset, lines[to].offset - end.offset].map(fixed);
  return [{ from, to, align, before, after, length }];
}

/** In a fixed track beside a point, where it sizes nothing and may overflow. */
function hanging(lines: Lines, point: Point, align: Align, length: Place['length']): Place[] {
  const at = lineAt(lines, point, align === 'end' ? -1 : 1);
  if (at < 0) return [];
  const isOwn = (i: number): boolean => lines[i]?.knot === point.knot;
  const from = (align === 'end' ? !isOwn(at - 1) : isOwn(at + 1)) ? at : at - 1;
  const [low, high] = [lines[from].offset, lines[from + 1].offset];
  const before = align === 'end' ? 0 : align === 'start' ? point.offset - low : 2 * point.offset - low - high;
  const after = align === 'end' ? high - point.offset : 0;
  return [{ from, to: from + 1, align, before: fixed(before), after: fixed(after), length }];
}

function centred(
  lines: Lines,
  { from, to, pushes }: NonNullable<Tie['middle']>,
  length: Place['length'],
): Place[] {
  const loose = length === 'fit' ? 'loose' : length;
  if (from.knot === to.knot) return hanging(lines, { ...from, offset: from.offset / 2 }, 'center', loose);
  if (pushes) return spanning(lines, from, to, 'center', length);
  return spanning(lines, from, to, 'center', loose).map((place) => {
    const lean = place.before.px - place.after.px;
    return { ...place, before: fixed(CANCEL + lean), after: fixed(CANCEL) };
  });
}

function optionsOf(tie: Tie, lines: Lines): Place[] {
  const { strip, temper, start, end, on, back, middle } = tie;
  const length = temper === 'fixed' ? lengthOf(strip)[0] : 'fit';
  const loose = length === 'fit' ? 'loose' : length;
  if (middle) return centred(lines, middle, length);
  const across = (align: Align): Place[] => spanning(lines, start, end, align, length);
  const free = [...hanging(lines, start, 'start', loose), ...hanging(lines, end, 'end', loose)];
  if (temper === 'elastic') {
    const isSqueezed = lengthOf(strip).some((own, t) => own < strip.natural[t] - SAME);
    const muted = isSqueezed ? spanning(lines, start, end, 'stretch', 'mute') : [];
    return [...across('stretch'), ...muted, ...across('start'), ...across('end'), ...free];
  }
  const [first, last] = [lines[0], lines[lines.length - 1]];
  return [
    ...(on ? spanning(lines, start, on, 'start', length) : []),
    ...(back ? spanning(lines, back, end, 'end', length) : []),
    ...across('start'),
    ...across('end'),
    ...free,
    ...(strip.most && !end.knot.isLine ? spanning(lines, start, last, 'start', length) : []),
    ...(strip.most && !start.knot.isLine ? spanning(lines, first, end, 'end', length) : []),
  ];
}

/** Items on a baseline must start in the same row, or end in it. One that only follows sizes nothing. */
function onBaseline(tie: Tie, lines: Lines, options: Place[]): Place[] {
  const { strip, start, end, temper } = tie;
  const { line, follows } = strip.baseline ?? {};
  const [point, align] = line === 'first' ? ([start, 'start'] as const) : ([end, 'end'] as const);
  const at = lineAt(lines, point, line === 'first' ? 1 : -1);
  const [from, to] = line === 'first' ? [at, at + 1] : [at - 1, at];
  if (at < 0 || from < 0 || to >= lines.length) return options;
  const margin = fixed(line === 'first' ? point.offset - lines[at].offset : lines[at].offset - point.offset);
  const [before, after] = line === 'first' ? [margin, fixed(CANCEL)] : [fixed(CANCEL), margin];
  const length = temper === 'fixed' ? lengthOf(strip)[0] : 'loose';
  const shared = options.filter(
    (place) => place.align === align && (line === 'first' ? place.from === from : place.to === to),
  );
  const alone: Place = { from, to, align, before, after, length };
  return follows && shared.length === 0 ? [alone] : [...shared, alone];
}

/** The ways to place a strip, the likeliest first. `range` is the lines that its parent has. */
export function placeOptions(tie: Tie, lines: Lines, [least, most]: readonly [number, number]): Place[] {
  const all = optionsOf(tie, lines);
  const options = (tie.strip.baseline ? onBaseline(tie, lines, all) : all).filter(
    ({ from, to }) => from >= least && to <= most,
  );
  const whole: Place = {
    from: least,
    to: most,
    align: 'start',
    before: fixed(0),
    after: fixed(0),
    length: 'fit',
  };
  return options.length > 0 ? options : [whole];
}

/** A subgrid has no margins, so it takes the outermost lines at its edges. */
export function subgridPlace(
  { start, end }: Tie,
  lines: Lines,
  [least, most]: readonly [number, number],
): Place {
  const from = Math.min(Math.max(least, lineAt(lines, start, -1)), most - 1);
  const to = Math.max(Math.min(most, lineAt(lines, end, 1)), from + 1);
  return { from, to, align: 'stretch', before: fixed(0), after: fixed(0), length: 'fit' };
}
