import type { AnchorTerm, Axis, Constraint, Direction, Frame, LayoutItem, View } from '@mortise/core';
import { axisOf, locateBaseline } from '@mortise/core/internal';
import { ownerOf } from '../survey.js';

/** Half the length of the bar at each end of a strut, and how far a size's strut is from the edge. */
const BAR = 4;
const INSET = 8;

/** A constraint as it is drawn: an SVG path, and the point that its label belongs at. */
export interface Strut {
  readonly path: string;
  readonly x: number;
  readonly y: number;
}

/** A layout as it is on the screen. */
export interface Surface {
  readonly direction: Direction;
  readonly rectOf: (item: LayoutItem) => Frame | undefined;
}

type Range = readonly [start: number, end: number];

function rangeOf({ x, y, width, height }: Frame, axis: Axis): Range {
  return axis === 'horizontal' ? [x, x + width] : [y, y + height];
}

function coordinate({ item, attribute }: AnchorTerm, rect: Frame, { rectOf, direction }: Surface): number {
  const [start, end] = rangeOf(rect, axisOf(attribute));
  switch (attribute) {
    case 'left':
    case 'top':
      return start;
    case 'leading':
    case 'trailing':
      return (attribute === 'leading') === (direction === 'ltr') ? start : end;
    case 'centerX':
    case 'centerY':
      return (start + end) / 2;
    case 'firstBaseline':
    case 'lastBaseline': {
      if (ownerOf(item) !== item) return attribute === 'firstBaseline' ? start : end;
      const { box, along, offset } = locateBaseline(item as View, attribute);
      const { y, height } = rectOf(box) ?? rect;
      return y + along * height + offset * (box.frame.height > 0 ? height / box.frame.height : 1);
    }
    default:
      return end;
  }
}

function line(axis: Axis, [from, to]: Range, across: number): string {
  return axis === 'horizontal' ? `M${from} ${across}H${to}` : `M${across} ${from}V${to}`;
}

/** A line along the axis with a bar at each end, which reaches to its item if that is off to one side. */
function beam(axis: Axis, along: Range, across: number, reaches: readonly Range[] = []): Strut {
  const cross = axis === 'horizontal' ? 'vertical' : 'horizontal';
  const bars = along.map((at, i) => {
    const [start, end] = reaches[i] ?? [across, across];
    return line(cross, [Math.min(across - BAR, end), Math.max(across + BAR, start)], at);
  });
  const middle = (along[0] + along[1]) / 2;
  const [x, y] = axis === 'horizontal' ? [middle, across] : [across, middle];
  return { path: line(axis, along, across) + bars.join(''), x, y };
}

/** Bars would be lost in the frame's own outline, so a size has arrowheads. */
function arrow(axis: Axis, along: Range, across: number): Strut {
  const point = (a: number, b: number): string => (axis === 'horizontal' ? `${a} ${b}` : `${b} ${a}`);
  const heads = along.map((tip, i) => {
    const back = tip + (i === 0 ? BAR : -BAR);
    return `M${point(back, across - BAR)}L${point(tip, across)}L${point(back, across + BAR)}`;
  });
  return { ...beam(axis, along, across), path: line(axis, along, across) + heads.join('') };
}

/** A size is drawn across its view, and a position from one anchor to the other. */
export function strutOf({ first, second }: Constraint, surface: Surface): Strut | null {
  const { rectOf } = surface;
  const [own, ...others] = [...first, ...second];
  const rect = own && rectOf(own.item);
  if (!rect) return null;
  const axis = axisOf(own.attribute);
  const cross = axis === 'horizontal' ? 'vertical' : 'horizontal';
  const side = rangeOf(rect, cross);
  if (own.attribute === 'width' || own.attribute === 'height')
    return arrow(axis, rangeOf(rect, axis), Math.max(side[1] - INSET, (side[0] + side[1]) / 2));

  const other = others.find(({ attribute }) => axisOf(attribute) === axis && !/width|height/.test(attribute));
  const otherRect = (other && rectOf(other.item)) ?? rect;
  const otherSide = rangeOf(otherRect, cross);
  const shared = [Math.max(side[0], otherSide[0]), Math.min(side[1], otherSide[1])];
  const [start, end] = shared[0] <= shared[1] ? shared : side;
  const along = [coordinate(own, rect, surface), coordinate(other ?? own, otherRect, surface)] as const;
  const strut = beam(axis, along, (start + end) / 2, [side, otherSide]);
  // A baseline is on no outline, so it is ruled across its view.
  const rules = [own, other].map((term, i) =>
    term?.attribute.endsWith('Baseline') ? line(cross, i === 0 ? side : otherSide, along[i]) : '',
  );
  return { ...strut, path: strut.path + rules.join('') };
}
