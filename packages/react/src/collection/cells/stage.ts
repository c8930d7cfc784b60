import type { Frame } from '@mortise/core';
import { sameFrame } from '@mortise/core/internal';
import { warnOnce } from '../../dom/index.js';
import type { CellKind, CellName, CollectionData } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import type { Place, Scene } from '../data/scene.js';
import type { ChangeOptions } from '../options.js';
import type { Point, Scroller } from '../scroll/scroller.js';
import { cellId, MountedCell, type Carrier } from './mounted-cell.js';
import { checkAttributes, mixPoses, poseAt, shifted, type Pose } from './pose.js';
import { Progress } from './progress.js';
import type { Shelving } from './shelving.js';

/** One animated change, from the scene before it. */
interface Batch {
  readonly previous: Scene;
  readonly drift: Point;
  readonly progress: Progress;
  readonly options: ChangeOptions<unknown>;
}

/** The item that is being moved. `at` is where a pointer holds its corner. */
export interface Lift {
  readonly key: Key;
  at?: Point;
}

const MOST_CELLS = 5000;
const LIFTED_SCALE = 1.05;
const BANDS = ['header', 'footer'] as const;

/** The cells that are mounted, and how each looks at this moment. */
export class Stage {
  /** In the order of the data. A new array whenever it changes. */
  cells: readonly MountedCell[] = [];
  batch: Batch | null = null;
  lift: Lift | null = null;
  /** Set where a dragged cell would be cut off by the scroller that it is in. */
  float: Carrier | undefined;
  shelves: Shelving | undefined;
  private scene: Scene | null = null;
  private byId = new Map<string, MountedCell>();
  private readonly scroller: Scroller;

  constructor(scroller: Scroller) {
    this.scroller = scroller;
  }

  /** Whether React has yet to mount some of the cells. */
  get isMounting(): boolean {
    return this.cells.some(({ element }) => element === null);
  }

  /** The numbers of the items that rest in the viewport. */
  get itemsInView(): number[] {
    const view = this.scroller.view();
    return this.cells
      .filter(({ kind, exit, place }) => kind === 'item' && !exit && this.meets(place.frame, view))
      .map(({ index }) => index);
  }

  /** The cell whose element the focus is in. */
  get focused(): MountedCell | undefined {
    const { element } = this.scroller;
    const active = (element?.getRootNode() as Document | undefined)?.activeElement ?? null;
    if (!element?.contains(active)) return undefined;
    return this.cells.find((cell) => !cell.exit && cell.element?.contains(active));
  }

  itemWith(key: Key): MountedCell | undefined {
    return this.byId.get(cellId('item', key));
  }

  itemHolding(node: EventTarget | null): MountedCell | undefined {
    return this.cells.find(
      ({ kind, element, exit }) => kind === 'item' && !exit && element?.contains(node as Node | null),
    );
  }

  /** Whether another scene has any of the cells elsewhere, or lacks one. */
  differsIn(scene: Scene): boolean {
    return this.cells.some(({ key, kind, place, exit }) => {
      const next = scene.placeAt(scene.data.indexOf(key, kind), kind);
      return exit === null && (next === undefined || !sameFrame(next.frame, place.frame));
    });
  }

  /** Starts a change from how the cells look now, even if that is partway through another. */
  begin(previous: Scene, options: ChangeOptions<unknown>): Progress {
    this.batch?.progress.stop();
    for (const cell of this.cells) cell.from = cell.pose;
    this.batch = { previous, options, drift: this.scroller.drift, progress: new Progress() };
    return this.batch.progress;
  }

  end(): void {
    this.batch?.progress.stop();
    this.batch = null;
    for (const cell of this.cells) {
      cell.from = null;
      cell.isRaised = false;
    }
  }

  /** Chooses the cells: those in `area`, the `kept` ones, and those still on their way out of it. */
  choose(scene: Scene, order: CollectionData, area: Frame, kept: readonly CellName[]): void {
    const { data, arrangement } = scene;
    const chosen = new Map<string, MountedCell>();
    const take = (kind: CellKind, index: number, place = scene.placeAt(index, kind)): void => {
      if (place === undefined) return;
      const key = data.keyAt(index, kind);
      const cell = this.byId.get(cellId(kind, key)) ?? new MountedCell(kind, key, place);
      if (cell.exit !== null) cell.setInert(false);
      cell.exit = null;
      cell.index = index;
      if (scene !== this.scene || !sameFrame(place.frame, cell.place.frame)) cell.restsAt = undefined;
      cell.place = place;
      cell.value = kind === 'item' ? data.itemAt(index) : data.sections[index];
      cell.order = orderOf(kind, order === data ? index : order.indexOf(key, kind), order);
      if (this.batch !== null) cell.from ??= this.origin(cell, this.batch);
      chosen.set(cell.id, cell);
    };

    if (area.width > 0 && area.height > 0) {
      const frames = arrangement.framesIn(area, MOST_CELLS);
      if (frames.size === MOST_CELLS)
        warnOnce(
          this,
          `A collection view mounts at most ${MOST_CELLS} cells at once. Give its cells a larger size.`,
        );
      for (const [index, frame] of frames) take('item', index, { frame });
      for (const section of scene.settings.hasHeaders || scene.settings.hasFooters
        ? arrangement.sectionsIn(area, MOST_CELLS)
        : []) {
        for (const kind of BANDS) {
          const place = scene.placeAt(section, kind);
          if (place && this.meets(place.range ?? place.frame, area)) take(kind, section, place);
        }
      }
    }
    for (const { kind, key } of kept) take(kind, data.indexOf(key, kind));
    for (const cell of this.batch === null ? [] : this.cells) {
      if (chosen.has(cell.id) || !cell.from || !this.meets(shifted(cell.from, this.scroller.drift, 1), area))
        continue;
      const index = data.indexOf(cell.key, cell.kind);
      if (index >= 0) take(cell.kind, index);
      else this.dismiss(cell, chosen);
    }

    const cells = [...chosen.values()].sort((a, b) => a.order - b.order);
    this.scene = scene;
    this.byId = chosen;
    if (cells.length !== this.cells.length || cells.some((cell, i) => cell !== this.cells[i]))
      this.cells = cells;
    this.shelves?.assign(scene);
  }

  paint(): void {
    const { scroller, batch, lift } = this;
    const poses = this.cells.map((cell) => {
      const isLifted = cell.kind === 'item' && cell.key === lift?.key;
      let pose = cell.exit ? shifted(cell.exit, scroller.drift, 1) : cell.restingPose;
      if (isLifted) pose = { ...pose, scale: LIFTED_SCALE };
      if (batch !== null && cell.from !== null) {
        const from = shifted(cell.from, scroller.drift, 1);
        pose = mixPoses(this.near(from, cell.place), this.near(pose, cell.place), batch.progress.value);
      }
      if (isLifted) pose = { ...pose, ...lift.at };
      cell.isRaised = isLifted || (cell.isRaised && batch !== null);
      cell.pose = shifted(pose, scroller.drift, -1);
      return pose;
    });
    this.shelves?.paint();
    const isStill = batch === null && lift === null;
    this.cells.forEach((cell, i) => {
      if (isStill && cell.restsAt === scroller.shift) return;
      cell.paint(poses[i], scroller, this.float);
      if (isStill && cell.kind === 'item' && !cell.shelf) cell.restsAt = scroller.shift;
    });
  }

  /** Where a cell that was not mounted when the change began comes from. */
  private origin(cell: MountedCell, { previous, drift, options }: Batch): Pose {
    const was = previous.placeAt(previous.data.indexOf(cell.key, cell.kind), cell.kind);
    if (was !== undefined) return shifted(poseAt(was.range ?? was.frame), drift, -1);
    return this.offstage(cell, cell.restingPose, options, 'enter');
  }

  private dismiss(cell: MountedCell, chosen: Map<string, MountedCell>): void {
    if (this.batch === null || cell.from === null) return;
    cell.exit ??= this.offstage(cell, shifted(cell.from, this.scroller.drift, 1), this.batch.options, 'exit');
    cell.setInert(true);
    chosen.set(cell.id, cell);
  }

  private offstage(
    cell: MountedCell,
    frame: Frame,
    options: ChangeOptions<unknown>,
    name: 'enter' | 'exit',
  ): Pose {
    const { scroller } = this;
    const option = cell.kind === 'item' ? (options[name] ?? options.enter) : undefined;
    const { x, y, width, height } = frame;
    const visible = scroller.view();
    const given =
      typeof option === 'function'
        ? option(cell.value, {
            frame: { x: x - visible.x, y: y - visible.y, width, height },
            viewport: scroller.viewport.size,
          })
        : option;
    return shifted(poseAt(frame, checkAttributes(given ?? { opacity: 0 }, name)), scroller.drift, -1);
  }

  /** A cell that travelled a great way in full would be in view for no time at all. */
  private near(pose: Pose, place: Place): Pose {
    if (place.range !== undefined) return pose;
    const { start, extent, orientation } = this.scroller;
    const least = start - 2 * extent - pose[orientation.length];
    return {
      ...pose,
      [orientation.start]: Math.max(least, Math.min(start + 3 * extent, pose[orientation.start])),
    };
  }

  private meets(frame: Frame, area: Frame): boolean {
    const { start, length } = this.scroller.orientation;
    return frame[start] <= area[start] + area[length] && frame[start] + frame[length] >= area[start];
  }
}

/** Counts as if every section had a header and a footer. */
function orderOf(kind: CellKind, index: number, data: CollectionData): number {
  if (kind === 'item') return index + 2 * data.pathOf(index).section + 1;
  return kind === 'header' ? data.startOf(index) + 2 * index : data.startOf(index + 1) + 2 * index + 1;
}
