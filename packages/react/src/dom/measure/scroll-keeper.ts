import { parentOf } from '../tree/ancestry.js';
import type { Island } from '../tree/island.js';

/** Past this many descendants, only those that have fired a scroll event are looked at. */
const DESCENDANTS_CHECKED = 50;

/** Measuring briefly resizes elements, which clamps scroll offsets. This puts them back. */
export class ScrollKeeper {
  private readonly seen = new Set<Element>();
  private readonly offsets = new Map<Element, readonly [left: number, top: number]>();
  private readonly disturbed = new Set<Element>();

  /** Call before the first write to an island. */
  saveAround(island: Island): void {
    const top = island.top.element;
    if (this.seen.has(top)) return;
    for (const element of island.watch.scrolled)
      if (!element.isConnected) island.watch.scrolled.delete(element);
    for (let at: Element | null = top; at !== null && !this.seen.has(at); at = parentOf(at)) this.save(at);
    for (const element of island.watch.scrolled) this.save(element);
    for (const { placement, element } of island.nodes) if (placement?.holdsViews) this.save(element);
  }

  /** Call before the element is resized. */
  saveWithin(element: Element): void {
    this.save(element);
    if (element.firstElementChild === null) return;
    const descendants = element.getElementsByTagName('*');
    for (let i = 0; i < DESCENDANTS_CHECKED && descendants[i] !== undefined; i++) this.save(descendants[i]);
  }

  /** Call after reading. Offsets that measuring left alone stay the browser's to adjust. */
  noteDisturbed(): void {
    for (const [element, [left, top]] of this.offsets) {
      if (element.scrollLeft !== left || element.scrollTop !== top) this.disturbed.add(element);
    }
  }

  restore(): void {
    for (const [element, [left, top]] of this.offsets) {
      if (this.disturbed.has(element)) element.scrollTo({ left, top, behavior: 'instant' });
    }
  }

  private save(element: Element): void {
    if (this.seen.has(element)) return;
    this.seen.add(element);
    const { scrollLeft, scrollTop } = element;
    if (scrollLeft !== 0 || scrollTop !== 0) this.offsets.set(element, [scrollLeft, scrollTop]);
  }
}
