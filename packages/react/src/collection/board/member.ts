import type { Frame } from '@mortise/core';
import type { Controller } from '../controller.js';
import type { CollectionData, ItemPath } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import type { Engine } from '../engine.js';
import { inContent, inView } from '../input/drag.js';
import type { Point } from '../scroll/scroller.js';
import type { Amendment } from './amendments.js';

/** A view on a board. */
export class Member {
  readonly controller: Controller;
  readonly engine: Engine;
  /** The data as the user last gave it. */
  given: CollectionData;
  private amendment: Amendment | null = null;
  private amended = new WeakMap<CollectionData, CollectionData>();

  constructor(controller: Controller) {
    this.controller = controller;
    this.engine = controller.engine;
    this.given = this.engine.data;
  }

  get key(): Key {
    return this.engine.options.boardKey as Key;
  }

  /** Its element, while that is rendered. */
  get element(): HTMLElement | null {
    const { scroller } = this.engine;
    return scroller.isRendered ? scroller.element : null;
  }

  /** Its accessible name, or else its key. */
  get label(): string {
    const { element } = this;
    const root = element?.getRootNode() as Document | undefined;
    const labels = element?.getAttribute('aria-labelledby')?.split(/\s+/) ?? [];
    const text = labels.map((id) => root?.getElementById(id)?.textContent ?? '').join(' ');
    return text.trim() || element?.getAttribute('aria-label') || String(this.key);
  }

  amend(data: CollectionData): CollectionData {
    if (this.amendment === null) return data;
    const amended = this.amended.get(data) ?? this.amendment(data);
    this.amended.set(data, amended);
    return amended;
  }

  /** React renders again with it. */
  setAmendment(amendment: Amendment | null): void {
    this.amendment = amendment;
    this.amended = new WeakMap();
    this.controller.publish();
  }

  /** The same, and the cells move at once, with the lifted item at `path` if that is given. */
  showAmendment(amendment: Amendment | null, path?: ItemPath): void {
    const { engine } = this;
    const { reordering } = this.controller;
    this.setAmendment(amendment);
    const data = (engine.data = this.amend(this.given));
    const { key } = reordering;
    reordering.show(path && key !== undefined ? data.moved(data.indexOf(key), path) : data);
  }

  /** Focuses an item, and scrolls both the view and whatever hides the view. */
  reveal(key: Key): void {
    this.element?.scrollIntoView({ block: 'nearest', inline: 'nearest', behavior: 'instant' });
    this.controller.focus.moveTo(key);
  }

  /** Focuses an item if nothing else has the focus. */
  catchFocus(key: Key): void {
    const document = this.element?.ownerDocument;
    if (document && document.activeElement === document.body) this.reveal(key);
  }

  /** Where an item that comes in at a point of the window may go, the nearest place first. */
  entrancesAt(pointer: Point): ItemPath[] {
    const { scene, scroller } = this.engine;
    if (scene === null || scene.data.sections.length === 0) return [];
    const { arrangement, data } = scene;
    const { start, cross, breadth, frame } = arrangement.orientation;
    const point = inView(scroller, inContent(scroller, pointer));
    const last = data.sections.length - 1;
    const [section = point[start] < 0 ? 0 : last] = arrangement.sectionsIn(frame(point[start], 1, 0, 1), 1);
    const ahead = [...arrangement.framesIn({ ...scroller.view(), [start]: point[start] }, 1000)];
    const distance = (box: Frame): number =>
      Math.max(0, box[start] - point[start]) +
      Math.max(0, box[cross] - point[cross], point[cross] - box[cross] - box[breadth]);
    const [next] = ahead
      .filter(([index]) => data.pathOf(index).section === section)
      .sort(([, a], [, b]) => distance(a) - distance(b));
    const end = { section, index: data.sections[section].items.length };
    return [next ? data.pathOf(next[0]) : end, { section, index: 0 }, end];
  }
}
