import { show } from '@mortise/core/internal';
import { warnOnce, windowOf } from '../../dom/index.js';
import { shifted } from '../cells/pose.js';
import type { CollectionData, ItemPath } from '../data/collection-data.js';
import type { Key } from '../data/key-table.js';
import { inContent } from '../input/drag.js';
import { samePath } from '../input/reordering.js';
import type { Move } from '../options.js';
import type { Point } from '../scroll/scroller.js';
import { withItem, withoutItem } from './amendments.js';
import type { BoardMove, BoardPlace } from './board-move.js';
import type { Member } from './member.js';

/** An item that is lifted in another view than the one whose data has it. */
interface Visit {
  readonly key: Key;
  readonly home: Member;
  readonly host: Member;
}

export function centreOf(element: Element): Point {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

function placeIn(
  { key }: Member,
  { section, index }: ItemPath,
  { sections }: CollectionData,
): BoardPlace<unknown> {
  return {
    collection: key,
    section,
    index,
    sections: [...sections],
    items: sections.flatMap(({ items }) => items),
  };
}

/**
 * Passes a lifted item among the views of a board. The view that it visits shows it as one of its
 * own, and its home shows none of it, while the user's data stays as it is until the drop.
 */
export class Exchange {
  readonly members = new Set<Member>();
  onMove: (move: BoardMove<unknown>) => void = () => undefined;
  private visit: Visit | null = null;
  /** An item that was dropped in another view with the focus, until the next key or press. */
  private dropped: Key | undefined;

  /** The view whose data has the item that is lifted in `host`. */
  homeOf(host: Member): Member {
    return this.visit?.host === host ? this.visit.home : host;
  }

  /** The move of an item that is lifted in `host` to a place in `target`. */
  describe(key: Key, host: Member, target: Member, to: ItemPath): Move<unknown> {
    const home = this.homeOf(host);
    const index = home.given.indexOf(key);
    return {
      key,
      item: home.given.itemAt(index),
      from: { ...home.given.pathOf(index), collection: home.key },
      to: { ...to, collection: target.key },
    };
  }

  /** Hands the item that is lifted in `host` to `target`, near a point of the window. Returns whether that took it. */
  offer(host: Member, target: Member, point: Point): boolean {
    const { key } = host.controller.reordering;
    if (key === undefined) return false;
    const isHome = target === this.homeOf(host);
    if (!isHome && target.given.indexOf(key) >= 0) {
      warnOnce(
        target,
        `The item ${show(key)} cannot move to ${show(target.key)}, which has one with that key. Give the items of a board keys of their own.`,
      );
      return false;
    }
    const path = target.entrancesAt(point).find((to) => {
      const move = this.describe(key, host, target, to);
      return samePath(move.from, move.to) || target.engine.options.canDrop?.(move) !== false;
    });
    if (path !== undefined) this.pass(key, host, target, path);
    return path !== undefined;
  }

  /** Takes a visiting item back to where it was picked up, still lifted. Returns the view that has it then. */
  bringHome(host: Member): Member {
    const { visit } = this;
    if (visit?.host !== host) return host;
    const { key, home } = visit;
    this.pass(key, host, home, home.given.pathOf(home.given.indexOf(key)));
    return home;
  }

  didDrop(host: Member, move: Move<unknown>, data: CollectionData): void {
    const home = this.homeOf(host);
    const left = home === host ? data : home.amend(home.given);
    const { cell } = host.controller.focus;
    if (home !== host && cell?.key === move.key && cell.element) this.followDropped(move.key, cell.element);
    this.endVisit();
    if (!samePath(move.from, move.to))
      this.onMove({ ...move, from: placeIn(home, move.from, left), to: placeIn(host, move.to, data) });
  }

  /** A move that is stored late, or never, shows its item at home first. The focus goes with it each way. */
  refocus(member: Member, data: CollectionData): void {
    const { dropped } = this;
    if (dropped !== undefined && data.indexOf(dropped) >= 0 && member.engine.data.indexOf(dropped) < 0)
      member.controller.focus.want(dropped);
  }

  /** Ends a visit that has lost its item or one of its views, or whose item the user has put in its host. */
  check(): void {
    if (this.visit === null) return;
    const { key, home, host } = this.visit;
    const isSeated = this.members.has(home) && this.members.has(host) && host.given.sections.length > 0;
    if (isSeated && home.given.indexOf(key) >= 0 && host.given.indexOf(key) < 0) return;
    host.engine.stage.lift = null;
    this.endVisit();
  }

  private followDropped(key: Key, element: HTMLElement): void {
    const window = windowOf(element);
    const following = new window.AbortController();
    const stop = (): void => {
      this.dropped = undefined;
      following.abort();
    };
    this.dropped = key;
    for (const type of ['keydown', 'pointerdown'])
      window.addEventListener(type, stop, { capture: true, signal: following.signal });
  }

  private endVisit(): void {
    const { visit } = this;
    this.visit = null;
    visit?.home.setAmendment(null);
    visit?.host.setAmendment(null);
  }

  private pass(key: Key, host: Member, target: Member, path: ItemPath): void {
    const home = this.homeOf(host);
    const { item } = this.describe(key, host, target, path);
    const { reordering, focus } = target.controller;
    const { stage, scroller } = target.engine;
    const leaving = host.engine.stage.itemWith(key);
    const centre = leaving?.element && centreOf(leaving.element);
    if (host.controller.focus.cell?.key === key) focus.want(key);
    this.visit = target === home ? null : { key, home, host: target };

    // With no pose to start from, a cell does not animate out.
    if (leaving) leaving.pose = null;
    host.engine.stage.lift = null;
    host.showAmendment(host === home ? withoutItem(key) : null);

    stage.lift = { key };
    reordering.label = host.controller.reordering.label;
    target.showAmendment(target === home ? null : withItem(key, item, path), path);
    const cell = stage.itemWith(key);
    if (cell?.from && centre) {
      const { x, y } = inContent(scroller, centre);
      const pose = cell.restingPose;
      cell.from = shifted({ ...pose, x: x - pose.width / 2, y: y - pose.height / 2 }, scroller.drift, -1);
    }
    reordering.announce('move', key, target.engine.scene?.data ?? target.engine.data);
  }
}
