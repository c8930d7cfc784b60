import { ancestorsOf, windowOf } from '../../dom/index.js';
import { pauseSnapping } from '../scroll/pause-snapping.js';
import type { Point } from '../scroll/scroller.js';

const EDGE = 56;
/** Pixels per millisecond, with the pointer at the very edge. */
const TOP_SPEED = 1;
const SIDES = {
  x: ['left', 'right', 'scrollLeft', 'overflowX'],
  y: ['top', 'bottom', 'scrollTop', 'overflowY'],
} as const;

/** Where something starts and ends in the window, on one axis. */
export type Span = readonly [number, number];

export function spanOf(box: Element, axis: 'x' | 'y'): Span {
  const rect = box.getBoundingClientRect();
  return [rect[SIDES[axis][0]], rect[SIDES[axis][1]]];
}

/** The ancestors that scroll on an axis, from the nearest to the window. */
function clipsOf(element: Element, axis: 'x' | 'y'): { box: Element; span: Span }[] {
  const window = windowOf(element);
  const { documentElement, body, scrollingElement } = element.ownerDocument;
  const clips = ancestorsOf(element)
    .filter((box) => box !== element && box !== documentElement && box !== body)
    .filter((box) => /auto|scroll/.test(window.getComputedStyle(box)[SIDES[axis][3]]))
    .map((box) => ({ box, span: spanOf(box, axis) }));
  const span: Span = [0, axis === 'x' ? window.innerWidth : window.innerHeight];
  return [...clips, { box: scrollingElement ?? documentElement, span }];
}

/** The part of `own` that an element's scrolling ancestors show. It ends before it starts if they show none. */
export function seenSpan(
  element: Element,
  axis: 'x' | 'y',
  own = spanOf(element, axis),
  clips = clipsOf(element, axis),
): Span {
  return [
    Math.max(own[0], ...clips.map(({ span }) => span[0])),
    Math.min(own[1], ...clips.map(({ span }) => span[1])),
  ];
}

/** A scroller that snaps would take a whole stop at each small step. */
function pauseSnappingUntilRelease(box: Element): void {
  const resume = pauseSnapping(box);
  if (resume === undefined) return;
  const window = windowOf(box);
  const held = new window.AbortController();
  held.signal.addEventListener('abort', resume);
  for (const type of ['pointerup', 'pointercancel'])
    window.addEventListener(type, () => held.abort(), { capture: true, signal: held.signal });
}

/**
 * Scrolls if a pointer is near an edge of the part of `element`, or of a span `own` round it, that can be
 * seen. Where an ancestor hides that edge, the ancestor scrolls first. Returns whether anything scrolled.
 */
export function autoScroll(
  element: Element,
  axis: 'x' | 'y',
  pointer: Point,
  elapsed: number,
  own = spanOf(element, axis),
): boolean {
  const [low, , position] = SIDES[axis];
  const clips = clipsOf(element, axis);
  const [start, end] = seenSpan(element, axis, own, clips);
  const edge = Math.min(EDGE, (end - start) / 4);
  const [intoStart, intoEnd] = [start + edge - pointer[axis], pointer[axis] - end + edge];
  const depth = Math.min(1, Math.max(intoStart, intoEnd) / edge);
  if (!(edge > 0 && depth > 0)) return false;

  const sign = intoEnd > 0 ? 1 : -1;
  const distance = sign * Math.ceil(depth * depth * TOP_SPEED * elapsed);
  const hiding = clips.filter(({ span }) => (sign > 0 ? span[1] < own[1] - 1 : span[0] > own[0] + 1));
  return [...hiding.map((clip) => clip.box), element].some((box) => {
    const before = box[position];
    pauseSnappingUntilRelease(box);
    box.scrollBy({ [low]: distance, behavior: 'instant' });
    return box[position] !== before;
  });
}
