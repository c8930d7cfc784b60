import { isFixed, printCurve, printNumber, printPixels, type Curve } from './curve.js';

/** A track of a grid, as `minmax()` has it. */
export type Track =
  | { readonly kind: 'length'; readonly length: Curve }
  | { readonly kind: 'content'; readonly min: Least }
  | { readonly kind: 'capped'; readonly cap: Curve }
  | { readonly kind: 'preferred'; readonly min: number; readonly max: Curve }
  | { readonly kind: 'flex'; readonly min: Least; readonly flex: number };

export type Least = number | 'auto' | 'max-content';

export function isEmptyTrack(track: Track): boolean {
  return track.kind === 'length' && isFixed(track.length) && Math.abs(track.length.px) < 1e-3;
}

function printLeast(min: Least): string {
  return typeof min === 'number' ? printPixels(min) : min;
}

export function printTrack(track: Track): string {
  switch (track.kind) {
    case 'length':
      return printCurve(track.length);
    case 'content':
      return typeof track.min === 'number' ? `minmax(${printLeast(track.min)}, max-content)` : track.min;
    case 'capped':
      return `fit-content(${printCurve(track.cap)})`;
    case 'preferred':
      return `minmax(${printLeast(track.min)}, ${printCurve(track.max)})`;
    case 'flex': {
      const max = `${printNumber(track.flex, 5)}fr`;
      return track.min === 'auto' ? max : `minmax(${printLeast(track.min)}, ${max})`;
    }
  }
}
