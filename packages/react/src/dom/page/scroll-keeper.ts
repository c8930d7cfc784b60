import { ancestorsOf } from './ancestry.js';

export type ScrollOffset = readonly [left: number, top: number];

export function readOffset({ scrollLeft, scrollTop }: Element): ScrollOffset {
  return [scrollLeft, scrollTop];
}

export function restoreOffset(element: Element, [left, top]: ScrollOffset): void {
  if (element.scrollLeft !== left || element.scrollTop !== top)
    element.scrollTo({ left, top, behavior: 'instant' });
}

/** A size that is passed through on the way to a layout can clamp a scroll offset. This puts it back. */
export class ScrollKeeper {
  private readonly seen = new Set<Element>();
  private readonly offsets = new Map<Element, ScrollOffset>();
  private readonly clamped = new Set<Element>();

  /** Call before the first write. Returns false if the element has been saved already. */
  save(element: Element, known?: ScrollOffset): boolean {
    if (this.seen.has(element)) return false;
    this.seen.add(element);
    if (known) this.clamped.add(element);
    const offset = known ?? readOffset(element);
    if (offset[0] !== 0 || offset[1] !== 0) this.offsets.set(element, offset);
    return true;
  }

  /** Call after reading. An offset that has moved without reaching an end is scroll anchoring's work. */
  noteClamped(): void {
    for (const [element, [left, top]] of this.offsets) {
      const { scrollLeft, scrollTop, scrollHeight, clientHeight } = element;
      const atEnd = scrollTop === 0 || Math.abs(scrollTop) > scrollHeight - clientHeight - 2;
      if (scrollLeft !== left || (scrollTop !== top && atEnd)) this.clamped.add(element);
    }
  }

  restore(): void {
    for (const [element, offset] of this.offsets)
      if (this.clamped.has(element)) restoreOffset(element, offset);
  }
}

/** While an element passes from one way of drawing to another, all in it has other sizes. */
export function saveOffsets(element: Element, scroll: ScrollKeeper): void {
  for (const each of [element, ...ancestorsOf(element), ...element.querySelectorAll('*')]) scroll.save(each);
}
