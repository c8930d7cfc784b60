import type { MountedCell } from '../cells/mounted-cell.js';
import type { CellName } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import type { Engine } from '../engine.js';
import { anchorToItem } from '../scroll/anchors.js';

/** The focus is nowhere on its way between two fields, and after a click on a dialog's text. That counts too. */
function hasFocusInPortal({ focused, element }: MountedCell): boolean {
  if (!focused?.isConnected || element?.contains(focused)) return false;
  const { activeElement, body } = focused.ownerDocument;
  return activeElement === body || (focused.getRootNode() as Document).activeElement === focused;
}

/** Which cell has the focus, and which one Tab leads to. */
export class Focus {
  private readonly engine: Engine;
  /** An item that gets the focus as soon as it is mounted. */
  private wanted: Key | undefined;
  private tabStop: MountedCell | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** The item that the focus is in. */
  get cell(): MountedCell | undefined {
    const cell = this.engine.stage.focused;
    return cell?.kind === 'item' ? cell : undefined;
  }

  /** The cells that would take the focus with them if they were unmounted, and one for Tab to find from the page. */
  get kept(): CellName[] {
    const { stage, scroller, data } = this.engine;
    const { focused } = stage;
    const cells: CellName[] = stage.cells.filter((cell) => cell === focused || hasFocusInPortal(cell));
    if (this.wanted !== undefined) cells.push({ kind: 'item', key: this.wanted });
    if (scroller.isShared && data.count > 0 && Math.min(scroller.start, scroller.remaining) < 0)
      cells.push({ kind: 'item', key: data.keyAt(scroller.start < 0 ? 0 : data.count - 1) });
    return cells;
  }

  /**
   * The cells that Tab passes over: all but one item, and its section's header and footer. Those of
   * an empty section stay too, since no arrow key leads there.
   */
  get skipped(): MountedCell[] {
    const { stage, scene } = this.engine;
    if (scene === null) return [];
    const { data } = scene;
    const sectionOf = ({ kind, index }: MountedCell): number =>
      kind === 'item' ? data.pathOf(index).section : index;
    const isAlone = (cell: MountedCell): boolean => data.sections[sectionOf(cell)].items.length === 0;
    const { focused } = stage;
    const current = focused && !isAlone(focused) ? focused : this.tabStop;
    const isStop = (cell: MountedCell): boolean =>
      (cell.kind !== 'item' || cell === this.tabStop) &&
      (isAlone(cell) || (current !== undefined && sectionOf(cell) === sectionOf(current)));
    return stage.cells.filter((cell) => cell.exit === null && cell !== focused && !isStop(cell));
  }

  moveTo(key: Key): void {
    const { engine } = this;
    engine.sync();
    this.wanted = key;
    engine.stage.shelves?.slideTo(key, 'nearest', false);
    engine.keeper.follow(anchorToItem(key, 'nearest', engine.scene, engine.scroller));
    engine.settle();
  }

  /** Gives an item the focus once it is mounted, and scrolls nothing. */
  want(key: Key): void {
    this.wanted = key;
  }

  /** Hands the focus on if the data no longer has its item. */
  survive(): void {
    const { cell } = this;
    const { data } = this.engine;
    if (cell !== undefined && data.count > 0 && data.indexOf(cell.key) < 0)
      this.wanted = data.keyAt(Math.min(cell.index, data.count - 1));
  }

  /** Focuses the item that is wanted, if it is mounted by now. Returns whether it was. */
  deliver(): boolean {
    const element = this.wanted === undefined ? undefined : this.engine.stage.itemWith(this.wanted)?.element;
    if (element !== null) this.wanted = undefined;
    element?.focus({ preventScroll: true });
    return Boolean(element);
  }

  placeTabStop(selected: ReadonlySet<Key>): void {
    const { stage, scroller } = this.engine;
    const { start, length } = scroller.orientation;
    const canStop = ({ kind, element, exit }: MountedCell): boolean =>
      kind === 'item' && element !== null && !exit;
    const isInView = (cell: MountedCell): boolean => {
      const offset = cell.place.frame[start] - scroller.start;
      const isAside =
        cell.shelf !== undefined &&
        (cell.place.frame.x < -0.5 || cell.place.frame.x >= scroller.viewport.size.width);
      return (
        canStop(cell) &&
        !isAside &&
        offset >= -0.5 &&
        offset + cell.place.frame[length] / 2 <= scroller.extent
      );
    };
    const stop =
      this.cell ??
      (selected.size > 0
        ? stage.cells.find((cell) => selected.has(cell.key) && isInView(cell))
        : undefined) ??
      (this.tabStop && isInView(this.tabStop) ? this.tabStop : undefined) ??
      stage.cells.find(isInView) ??
      stage.cells.find(canStop);
    // A cell that goes to another shelf gets a new element.
    if (stop === this.tabStop && stop?.element?.tabIndex !== -1) return;
    this.tabStop?.element?.setAttribute('tabindex', '-1');
    stop?.element?.setAttribute('tabindex', '0');
    this.tabStop = stop;
  }
}
