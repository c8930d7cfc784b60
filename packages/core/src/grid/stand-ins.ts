import type { Axis } from '../anchors/attribute.js';
import type { Content } from './subject.js';

/** How large a trial makes a view's content. `vast` is for the one view that is to push all that it can. */
export type Scale = 'tiny' | 'usual' | 'ample' | 'vast';

const RANGES: Readonly<Record<Axis, Readonly<Record<Scale, readonly [number, number]>>>> = {
  horizontal: { tiny: [2, 6], usual: [30, 110], ample: [110, 260], vast: [1400, 1800] },
  vertical: { tiny: [2, 6], usual: [16, 44], ample: [44, 110], vast: [1100, 1400] },
};

/** The same numbers every time, so that a server and a browser compile the same CSS. */
export function sequence(): () => number {
  let state = 1;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A natural length for some content, and the least that it can be squeezed to unharmed. */
export function standIn(
  { kind, size }: Content,
  axis: Axis,
  scale: Scale,
  chance: number,
): [natural: number, floor: number] {
  const known = size[axis === 'horizontal' ? 'width' : 'height'];
  if (known !== undefined) return [known, known];
  if (kind === 'none') return [0, 0];
  const isEveryday = scale === 'usual' || scale === 'ample';
  const isField = kind === 'box' && axis === 'horizontal';
  const [from, to] =
    RANGES[axis][!isEveryday ? scale : kind === 'label' ? 'usual' : isField ? 'ample' : scale];
  const natural = from + (to - from) * chance;
  const wraps = axis === 'horizontal' && (kind === 'text' || kind === 'label');
  return [natural, wraps ? Math.min(natural, 18 + 10 * chance) : natural];
}
