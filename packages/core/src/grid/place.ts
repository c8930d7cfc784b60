import type { Curve } from './curve.js';

/** Where an item lies on one axis of a grid. */
export interface Place {
  /** Its area's lines, from 0. */
  readonly from: number;
  readonly to: number;
  readonly align: 'start' | 'center' | 'end' | 'stretch';
  /** Its margins, where a share is of its area. */
  readonly before: Curve;
  readonly after: Curve;
  /**
   * A fixed length, or how it takes its content's. `fit` is no more than its area, `loose` heeds no
   * area, and `mute` fills its area without sizing it.
   */
  readonly length: number | 'fit' | 'loose' | 'mute';
}

/** A margin that cancels any content, so that an item sizes no track. */
export const CANCEL = -9999;
