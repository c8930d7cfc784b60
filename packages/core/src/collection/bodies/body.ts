/** An item's place in its section's body, along the scrolling axis and across it. */
export interface Slot {
  readonly start: number;
  readonly length: number;
  readonly cross: number;
  readonly breadth: number;
  readonly fitsLength: boolean;
  readonly fitsBreadth: boolean;
}

/** The items of one section, inside its insets. They are numbered from 0. */
export interface Body {
  length(): number;
  slotOf(index: number): Slot;
  /** The first item that may lie between two offsets, and the one after the last. */
  range(start: number, end: number): readonly [number, number];
  /** Takes in the measurements of these items, which are in ascending order. */
  update(indices: readonly number[], inView: readonly number[]): void;
}

/** The sizes of a section's items along one axis. */
export interface Lengths {
  /** The length, or estimate, that every unmeasured item has, if they all have the same. */
  readonly usual: number | undefined;
  of(index: number): number;
  /** Whether the length comes from the item's content. */
  fits(index: number): boolean;
  /** Whether it does, and has not been measured yet. */
  isGuess(index: number): boolean;
}

/** Equal columns. */
export interface Columns {
  readonly count: number;
  readonly breadth: number;
  /** Where the first starts, and how far it is from each to the next. */
  readonly first: number;
  readonly pitch: number;
}

/** A sum of lengths may miss an exact fit by this much. */
export const SLACK = 1e-6;

/**
 * A measurement can move every later item. This many are placed again, and then the work stops at
 * the first unmeasured one: nobody has seen it, and measuring it will take the work up again.
 */
export const LOOKAHEAD = 200;
