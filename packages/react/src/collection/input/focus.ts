import type { MountedCell } from '../cells/mounted-cell.js';
import type { Key } from '../data/key-table.js';
import type { Engine } from '../engine.js';
import { anchorToItem } from '../scroll/anchors.js';

/** Which cell has the focus, and which one Tab leads to. */
export class Focus {
  private readonly engine: Engine;
  /** An item that gets the focus as soon as it is mounted. */
  private wanted: Key | undefined;
  private tabStop: MountedCell | undefined;

  constructor(engine: Engine) {
    this.engine = engine;
  }

  /** The cell that the focus is in. */
  get cell(): MountedCell | undefined {
    const { scroller, stage } = this.engine;
    const active = (scroller.element?.getRootNode() as Document | undefined)?.activeElement ?? null;
    return scroller.element?.contains(active) ? stage.itemHolding(active) : undefined;
  }

  get kept(): (Key | undefined)[] {
    return [this.wanted, this.cell?.key];
  }

  moveTo(key: Key): void {
    const { engine } = this;
    engine.sync();
    this.wanted = key;
    engine.anchor = anchorToItem(key, 'nearest', engine.scene, engine.scroller);
    engine.settle();
  }

  /** Hands the focus on if the data no longer has its item. */
  survive(): void {
    const { cell } = this;
    const { data } = this.engine;
    if (cell !== undefined && data.count > 0 && data.indexOf(cell.key) < 0)
      this.wanted = data.keyAt(Math.min(cell.index, data.count - 1));
  }

  apply(selected: ReadonlySet<Key>): void {
    const { stage, scroller } = this.engine;
    const wanted = this.wanted === undefined ? undefined : stage.itemWith(this.wanted);
    if (wanted === undefined || wanted.element !== null) this.wanted = undefined;
    wanted?.element?.focus({ preventScroll: true });

    const { start, length } = scroller.orientation;
    const canStop = ({ kind, element, exit }: MountedCell): boolean =>
      kind === 'item' && element !== null && !exit;
    const isInView = (cell: MountedCell): boolean => {
      const offset = cell.place.frame[start] - scroller.start;
      return canStop(cell) && offset >= -0.5 && offset + cell.place.frame[length] / 2 <= scroller.extent;
    };
    const stop =
      this.cell ??
      (selected.size > 0
        ? stage.cells.find((cell) => selected.has(cell.key) && isInView(cell))
        : undefined) ??
      (this.tabStop && isInView(this.tabStop) ? this.tabStop : undefined) ??
      stage.cells.find(isInView) ??
      stage.cells.find(canStop);
    if (stop === this.tabStop) return;
    this.tabStop?.element?.setAttribute('tabindex', '-1');
    stop?.element?.setAttribute('tabindex', '0');
    this.tabStop = stop;
  }
}
