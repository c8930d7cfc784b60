import type { Frame } from '@mortise/core';
import type { LayoutDocument } from '@mortise/core/document';
import type { Sketch } from '../sketch.js';

/** What the worker is asked to solve. */
export interface Job {
  readonly document: LayoutDocument;
  readonly direction: Sketch['direction'];
  readonly width: number;
  /** Without it, the height is fitted. */
  readonly height: number | undefined;
  /** How many sketches had been opened. */
  readonly opened: number;
}

/** A job as it is posted, with the font size that a worker cannot read. */
export interface PostedJob extends Job {
  readonly rootFontSize: number;
}

export interface SolvedView {
  readonly name: string;
  readonly frame: Frame;
  readonly children: readonly SolvedView[];
}

/** What the worker says of a job, in this order. A job ends with `diagnosed` or `failed`. */
export type Progress =
  | { readonly stage: 'started' }
  | { readonly stage: 'solved'; readonly root: SolvedView }
  | { readonly stage: 'diagnosed'; readonly milliseconds: number }
  | { readonly stage: 'failed'; readonly message: string };
