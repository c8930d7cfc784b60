import { LayoutError } from '@mortise/core';
import { show } from '@mortise/core/internal';
import { useState } from 'react';
import { useClientLayoutEffect } from '../../layout/use-commit.js';
import { floatDraggedCell } from '../cells/float.js';
import type { Controller } from '../controller.js';
import type { CollectionSection } from '../data/collection-data.js';
import { boards, type Seat } from '../input/seat.js';
import type { Board } from '../options.js';
import { BoardDrag } from './board-drag.js';
import type { BoardMove } from './board-move.js';
import { Exchange } from './exchange.js';
import { Member } from './member.js';
import { stepAcross } from './step-across.js';

export interface BoardOptions<Item, Section = CollectionSection<Item>> {
  /** Called once, on a drop in a new place, whether in the same view or in another. */
  readonly onMove: (move: BoardMove<Item, Section>) => void;
}

function checkKey(member: Member, members: ReadonlySet<Member>): void {
  const { key } = member;
  if (typeof key !== 'string' && typeof key !== 'number')
    throw new LayoutError(
      'invalid-argument',
      `A view on a board needs a boardKey, a string or a number, but has ${show(key)}.`,
    );
  // Two views that swap keys share one until both have committed.
  queueMicrotask(() => {
    if ([...members].filter((other) => other.key === key).length > 1)
      console.error(
        `[mortise] Two views on a board have the boardKey ${show(key)}. Give each a key of its own.`,
      );
  });
}

function seatAt(exchange: Exchange, controller: Controller): Seat {
  const member = new Member(controller);
  const { members } = exchange;
  const { stage, scroller } = controller.engine;
  let checked: unknown = member;
  members.add(member);
  stage.float ??= floatDraggedCell(stage, scroller);

  return {
    get label() {
      return member.label;
    },
    amend: (data) => member.amend(data),
    commit(data) {
      if (member.key !== checked) checkKey(member, members);
      checked = member.key;
      member.given = data;
      exchange.check();
      exchange.refocus(member, data);
      return member.amend(data);
    },
    willLift: () => members.forEach((other) => other.controller.reordering.cancel()),
    hold: (cell, pointer) => new BoardDrag(exchange, member, cell, pointer),
    step: (step) => stepAcross(exchange, member, step),
    describe: ({ key, to }) => exchange.describe(key, member, member, to),
    didDrop: (move, data) => exchange.didDrop(member, move, data),
    sendHome() {
      const { key } = controller.reordering;
      const byKeys = stage.lift?.at === undefined;
      const hasFocus = controller.focus.cell?.key === key;
      const home = exchange.bringHome(member);
      if (home === member || key === undefined) return false;
      home.controller.reordering.cancel();
      if (byKeys && hasFocus) home.reveal(key);
      // Tab may have been on its way to a control in the cell that has just gone.
      else if (byKeys) setTimeout(() => home.catchFocus(key));
      return true;
    },
    leave() {
      members.delete(member);
      exchange.check();
    },
  };
}

/** Lets items move among the collection views that are given the result as their `board`. */
export function useBoard<Item, Section extends CollectionSection<Item> = CollectionSection<Item>>(
  options: BoardOptions<Item, Section>,
): Board<Item> {
  const onMove = options?.onMove;
  if (typeof onMove !== 'function')
    throw new LayoutError(
      'invalid-argument',
      `useBoard's onMove must be a function, but is ${show(onMove)}.`,
    );
  const [{ board, exchange }] = useState(() => {
    const made = { board: {} as Board<Item>, exchange: new Exchange() };
    boards.set(made.board, (controller) => seatAt(made.exchange, controller as Controller));
    return made;
  });
  useClientLayoutEffect(() => {
    exchange.onMove = onMove as Exchange['onMove'];
  });
  return board;
}
