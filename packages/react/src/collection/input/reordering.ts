import type { MountedCell } from '../cells/mounted-cell.js';
import type { CollectionData, ItemPath } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import type { Engine } from '../engine.js';
import { isReorderable, type Move, type ReorderAnnouncement } from '../options.js';
import { anchorAtOffset } from '../scroll/anchors.js';
import { inEnglish } from './announcer.js';
import type { Seat } from './seat.js';

export function samePath(a: Move<unknown>['to'], b: Move<unknown>['to']): boolean {
  return a.collection === b.collection && a.section === b.section && a.index === b.index;
}

/** A move in progress, by any means. It shows the new order, and tells the user only on the drop. */
export class Reordering {
  liveRegion: HTMLElement | null = null;
  seat: Seat | undefined;
  /** The lifted item's name in announcements. */
  label = '';
  private readonly engine: Engine;
  private readonly onDrop: () => void;

  /** `onDrop` has the scene go back to the user's data, once the user has had a chance to change it. */
  constructor(engine: Engine, onDrop: () => void) {
    this.engine = engine;
    this.onDrop = onDrop;
  }

  get key(): Key | undefined {
    return this.engine.stage.lift?.key;
  }

  /** Where the lifted item would be dropped. */
  get path(): ItemPath | undefined {
    const { key } = this;
    const data = this.engine.scene?.data;
    return key === undefined ? undefined : data?.pathOf(data.indexOf(key));
  }

  canLift({ value }: MountedCell): boolean {
    const { options } = this.engine;
    return isReorderable(options) && this.key === undefined && (options.canMove?.(value) ?? true);
  }

  lift(cell: MountedCell): boolean {
    const { engine } = this;
    this.seat?.willLift();
    this.label =
      engine.options.getLabel?.(cell.value) ?? (cell.element?.textContent?.trim().slice(0, 100) || 'item');
    const can = this.canLift(cell);
    this.announce(can ? 'lift' : 'refuse', cell.key, engine.data);
    if (!can) return false;
    engine.stage.lift = { key: cell.key };
    this.show(engine.data);
    return true;
  }

  /** Returns whether the item went there. */
  moveTo(to: ItemPath): boolean {
    const { engine, key, path } = this;
    if (key === undefined || path === undefined || samePath(path, to)) return false;
    const move = this.describe(key, to);
    if (!samePath(move.from, move.to) && engine.options.canDrop?.(move) === false) return false;
    const data = engine.data.moved(engine.data.indexOf(key), to);
    this.show(data);
    this.announce('move', key, data);
    return true;
  }

  drop(): void {
    const { engine, key, path } = this;
    const data = engine.scene?.data;
    if (key === undefined || path === undefined || data === undefined) return;
    const move = this.describe(key, path);
    engine.stage.lift = null;
    this.show(data);
    this.announce('drop', key, data);
    this.onDrop();
    this.seat?.didDrop(move, data);
    if (samePath(move.from, move.to) || move.from.collection !== move.to.collection) return;
    engine.options.onReorder?.({
      ...move,
      sections: [...data.sections],
      items: data.sections.flatMap(({ items }) => items),
    });
  }

  cancel(): void {
    const { engine, key } = this;
    if (key === undefined || this.seat?.sendHome()) return;
    engine.stage.lift = null;
    this.show(engine.data);
    this.announce('cancel', key, engine.data);
  }

  /** The user's new data with the move applied to it. The move ends if it no longer can be. */
  applyTo(data: CollectionData): CollectionData {
    const { engine, key, path } = this;
    if (key === undefined || path === undefined) return data;
    const index = data.indexOf(key);
    if (index >= 0 && isReorderable(engine.options)) return data.moved(index, path);
    engine.stage.lift = null;
    return data;
  }

  private describe(key: Key, to: ItemPath): Move<unknown> {
    const { data } = this.engine;
    const index = data.indexOf(key);
    const move = { key, item: data.itemAt(index), from: data.pathOf(index), to };
    return this.seat?.describe(move) ?? move;
  }

  show(data: CollectionData): void {
    const { engine } = this;
    const { layout } = engine.scene?.settings ?? engine.options;
    engine.change({ data, layout, motion: 'always', anchor: () => anchorAtOffset(engine.scroller.start) });
    engine.settle();
  }

  announce(type: ReorderAnnouncement['type'], key: Key, data: CollectionData): void {
    if (this.liveRegion === null) return;
    const { section, index } = data.pathOf(data.indexOf(key));
    this.liveRegion.textContent = (this.engine.options.formatAnnouncement ?? inEnglish)({
      type,
      label: this.label,
      position: index + 1,
      count: data.sections[section].items.length,
      section: section + 1,
      sectionCount: data.sections.length,
      ...(this.seat && { collection: this.seat.label }),
    });
  }
}
