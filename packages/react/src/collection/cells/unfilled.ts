import type { Size } from '@mortise/core';
import type { MountedCell } from './mounted-cell.js';

/** So many empty boxes in a row may be meant. More are taken to be waiting for their content. */
const LONGEST_EMPTY_RUN = 32;

function awaitsImage({ box }: MountedCell, length: keyof Size): boolean {
  return [...(box?.querySelectorAll('img') ?? [])].some(
    (image) =>
      (!image.complete || (!image.currentSrc && !image.getAttribute('src'))) &&
      image.getClientRects()[0]?.[length] === 0,
  );
}

/** Whether a cell shows any element. One that renders `null`, or hides what it renders, waits for nothing. */
export function holdsBox({ inner }: MountedCell): boolean {
  return [...(inner?.children ?? [])].some((child) => child.getClientRects().length > 0);
}

function isInLongEmptyRun(cell: MountedCell, cells: readonly MountedCell[]): boolean {
  let from = cells.indexOf(cell);
  let to = from;
  while (to - from < LONGEST_EMPTY_RUN && cells[from - 1]?.isEmpty) from--;
  while (to - from < LONGEST_EMPTY_RUN && cells[to + 1]?.isEmpty) to++;
  return to - from >= LONGEST_EMPTY_RUN;
}

/**
 * Whether a cell is shorter than its place only because its content has yet to come. To believe it
 * would pull the next cell into view, and the next, until all were mounted.
 */
export function isUnfilled(
  cell: MountedCell,
  size: Size,
  length: keyof Size,
  cells: readonly MountedCell[],
): boolean {
  if (size[length] >= cell.place.frame[length]) return false;
  return awaitsImage(cell, length) || (cell.isEmpty && isInLongEmptyRun(cell, cells));
}
