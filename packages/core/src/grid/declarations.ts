import type { Axis } from '../anchors/attribute.js';
import type { Box } from '../model/box.js';
import type { View } from '../model/view.js';
import { fixed, isFixed, printCurve, printPixels } from './curve.js';
import { CANCEL, type Place } from './place.js';
import type { AxisPlan } from './plan-axis.js';
import { SAME } from './series.js';
import type { Template } from './simulate.js';
import { lengthOf, type Strip } from './strip.js';
import { NO_CONTENT, type Content, type Subject } from './subject.js';
import { isEmptyTrack, printTrack } from './track.js';

/** The CSS of one element. */
export interface Declarations {
  /** What the constraints decide, which must beat the page's rules. */
  readonly firm: Record<string, string>;
  /** What the page's rules may override. */
  readonly soft: Record<string, string>;
}

const NAMES = {
  horizontal: { size: 'width', tracks: 'columns', area: 'grid-column', self: 'justify-self', flow: 'inline' },
  vertical: { size: 'height', tracks: 'rows', area: 'grid-row', self: 'align-self', flow: 'block' },
} as const;

/** The number of each line once the empty tracks that nothing lies in are gone, and the tracks that stay. */
function prune({ tracks, places }: Template): [numbers: number[], kept: string[]] {
  const numbers = [1];
  const kept: string[] = [];
  tracks.forEach((track, i) => {
    const holds = places.some(
      ({ from, to }) => from === i && tracks.slice(from, to).every((own) => isEmptyTrack(own)),
    );
    if (holds || !isEmptyTrack(track)) kept.push(printTrack(track));
    numbers.push(kept.length + 1);
  });
  return [numbers, kept];
}

/** An item's area, less its margins. */
function roomIn({ before, after }: Place): string {
  return isFixed(before) && isFixed(after)
    ? printCurve({ px: -before.px - after.px, share: 1, bends: [] })
    : `calc(100% - ${printCurve(before)} - ${printCurve(after)})`;
}

function declareLength(
  { firm, soft }: Declarations,
  strip: Strip,
  place: Place,
  content: Content,
  axis: Axis,
): void {
  const { size } = NAMES[axis];
  const { length, align } = place;
  const state = (property: string, value: string): void => {
    firm[property] = value;
    firm['box-sizing'] = 'border-box';
  };
  if (typeof length === 'number') return state(size, printPixels(length));
  if (strip.least) state(`min-${size}`, printCurve(strip.least));
  if (strip.most) state(`max-${size}`, printCurve(strip.most));
  const known = content.size[size];
  const isEverNatural = lengthOf(strip).some((own, t) => Math.abs(own - strip.natural[t]) < SAME);
  const room = roomIn(place);
  if (align !== 'stretch') {
    if (known !== undefined) state(size, printPixels(known));
    else if (content.kind === 'image') soft[size] = 'auto';
    else if (length === 'loose' && axis === 'horizontal') soft[size] = 'max-content';
    if (length === 'fit' && axis === 'horizontal' && !strip.most) soft['max-width'] = room;
  } else if (length === 'mute' || (known !== undefined && isEverNatural)) {
    // A percentage is left out while tracks are sized, and then fills what they come to.
    state(size, printPixels(length === 'mute' ? 0 : (known ?? 0)));
    firm[`min-${size}`] = firm[`max-${size}`] = room;
  } else if (content.kind === 'image' && axis === 'horizontal') {
    // Firefox and WebKit size a stretched image's row by the width that it had before.
    state(size, room);
  } else (isEverNatural && content.kind !== 'image' ? soft : firm)[size] = 'auto';
}

/** Whether a view has another beside it whose baseline it is sure to take. In a subgrid, only Chromium gives it that. */
function isLed({ strips, places }: Template, index: number): boolean {
  const { baseline, within } = strips[index];
  const edge = baseline?.line === 'first' ? 'from' : 'to';
  const leads = ({ baseline: other }: Strip, i: number): boolean =>
    other?.follows === false &&
    other.line === baseline?.line &&
    places[i][edge] === places[index][edge] &&
    places[i].align === places[index].align;
  return baseline?.follows === true && within === undefined && strips.some(leads);
}

function declarePlace({ firm, soft }: Declarations, template: Template, index: number, axis: Axis): void {
  const [{ baseline, shift }, place] = [template.strips[index], template.places[index]];
  const { self, flow } = NAMES[axis];
  let { before, after } = place;
  firm[self] = place.align;
  if (baseline && place.align === (baseline.line === 'first' ? 'start' : 'end')) {
    firm[self] = baseline.line === 'first' ? 'baseline' : 'last baseline';
    // With nothing on that side of its baseline, it cannot move the view that it follows.
    if (isLed(template, index))
      [before, after] = baseline.line === 'first' ? [fixed(CANCEL), after] : [before, fixed(CANCEL)];
  }
  const margins = [before, after].map(printCurve);
  if (margins.some((margin) => margin !== '0px')) firm[`margin-${flow}`] = margins.join(' ');
  if (shift === undefined) return;
  soft.position = 'relative';
  firm[`inset-${flow}-start`] = printCurve({ ...shift, px: shift.px - shift.share * (before.px + after.px) });
}

/** Adds one axis to the CSS of each view. */
export function declareAxis(
  grids: AxisPlan,
  axis: Axis,
  { contents }: Subject,
  declarationsOf: (view: View) => Declarations,
): void {
  const { tracks, area } = NAMES[axis];
  for (const [holder, template] of grids) {
    const [numbers, kept] = prune(template);
    const origins = new Map<Box | undefined, number>();
    declarationsOf(holder).firm[`grid-template-${tracks}`] = kept.join(' ') || '0px';
    template.strips.forEach((strip, i) => {
      const view = strip.box as View;
      const [place, own] = [template.places[i], declarationsOf(view)];
      const origin = origins.get(strip.within) ?? 0;
      own.firm[area] = `${numbers[place.from] - origin} / ${numbers[place.to] - origin}`;
      if (strip.role === 'subgrid') {
        origins.set(view, numbers[place.from] - 1);
        own.firm[`grid-template-${tracks}`] = 'subgrid';
        own.firm[NAMES[axis].size] = 'auto';
        return;
      }
      declarePlace(own, template, i, axis);
      declareLength(own, strip, place, contents.get(view) ?? NO_CONTENT, axis);
    });
  }
}
