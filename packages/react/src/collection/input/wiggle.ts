import type { MountedCell } from '../cells/mounted-cell.js';

/** A corner swings by about this many pixels, whatever the cell's size. */
const SWING = 2;

/** Keeps exactly the given cells wiggling. */
export class Wiggle {
  private readonly running = new Map<MountedCell, Animation>();

  apply(cells: readonly MountedCell[]): void {
    const wanted = new Set(cells);
    for (const [cell, animation] of this.running) {
      if (wanted.has(cell)) continue;
      animation.cancel();
      this.running.delete(cell);
    }
    for (const cell of cells) {
      if (this.running.has(cell) || !cell.element?.animate) continue;
      const { width, height } = cell.place.frame;
      const angle = Math.atan2(SWING, Math.hypot(width, height) / 2);
      const timing = { duration: 130, delay: -((cell.index * 97) % 260), iterations: Infinity };
      const animation = cell.element.animate(
        { rotate: [`${-angle}rad`, `${angle}rad`] },
        { ...timing, direction: 'alternate', easing: 'ease-in-out' },
      );
      this.running.set(cell, animation);
    }
  }
}
