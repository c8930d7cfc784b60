import type { CollectionData } from '../data/collection-data.js';

/** Letters that are typed closer together than this, in milliseconds, make one word. */
const PAUSE = 1000;

/** Finds items by the first letters of their labels. */
export class Typeahead {
  private word = '';
  private typedAt = -Infinity;

  /** The first match from `index` on, wrapping round. One letter, even repeated, looks for the next. */
  find(
    letter: string,
    time: number,
    data: CollectionData,
    index: number,
    getLabel: (item: unknown) => string,
  ): number | undefined {
    const lower = letter.toLowerCase();
    this.word = time - this.typedAt > PAUSE || this.word === lower ? lower : this.word + lower;
    this.typedAt = time;
    const first = index + (this.word === lower ? 1 : 0);
    for (let step = 0; step < data.count; step++) {
      const candidate = (first + step) % data.count;
      if (getLabel(data.itemAt(candidate)).toLowerCase().startsWith(this.word)) return candidate;
    }
    return undefined;
  }
}
