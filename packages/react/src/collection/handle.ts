import { LayoutError, type Frame } from '@mortise/core';
import type { CollectionLayout } from '@mortise/core/collection';
import { checkChoice, checkNumber, show } from '@mortise/core/internal';
import { Progress } from './cells/progress.js';
import type { Controller } from './controller.js';
import type { Key } from './data/key-table.js';
import type { Engine } from './engine.js';
import {
  anchorAround,
  anchorAtOffset,
  anchorOnTheWay,
  anchorToEnd,
  anchorToItem,
  type Anchor,
  type ScrollAlignment,
} from './scroll/anchors.js';
import { readScrollState, type ScrollState } from './scroll/scroll-state.js';

export interface ScrollOptions {
  /** Default: `start`. */
  readonly align?: ScrollAlignment;
  /** Default: `instant`. */
  readonly behavior?: 'instant' | 'smooth';
}

/** A change of layout whose progress is yours to set. */
export interface LayoutTransition {
  /** From 0, the old layout, to 1, the new. */
  update(progress: number): void;
  /** Animates on to the new layout, which stays until the `layout` option next changes. */
  finish(): void;
  /** Animates back to the old layout. */
  cancel(): void;
}

export interface CollectionHandle<Item = unknown> {
  /** The view's element, which is the scroller unless `scroller` names another. */
  readonly element: HTMLElement | null;
  scrollToItem(key: Key, options?: ScrollOptions): void;
  /** Items are numbered from 0, straight through the sections. */
  scrollToIndex(index: number, options?: ScrollOptions): void;
  /** Goes to the very end of the content, past any inset or footer. */
  scrollToEnd(options?: Pick<ScrollOptions, 'behavior'>): void;
  /** Where the view is scrolled to, for `initialScrollState`. */
  getScrollState(): ScrollState;
  /** Moves the focus to an item, and brings it into view. */
  focusItem(key: Key): void;
  /** Where an item rests in the content, with `x` from the leading edge. */
  frameOf(key: Key): Frame | undefined;
  /** `around` is the item that stays in view. Default: the selected one. */
  beginTransition(layout: CollectionLayout<Item>, options?: { readonly around?: Key }): LayoutTransition;
}

function checkKey({ engine }: Controller, key: Key): Key {
  if (engine.data.indexOf(key) >= 0) return key;
  throw new LayoutError(
    'unknown-name',
    `No item has the key ${show(key)}. If it is new, wait until it has been rendered.`,
  );
}

function travel(engine: Engine, goal: Anchor | null, behavior: ScrollOptions['behavior'] = 'instant'): void {
  const { keeper, scene, scroller, transition } = engine;
  checkChoice(behavior, ['instant', 'smooth'], 'behavior');
  if (goal !== null && scene !== null && behavior === 'smooth' && transition !== false) {
    const progress = new Progress();
    const onTheWay = anchorOnTheWay(goal, progress, scene, scroller);
    keeper.follow(onTheWay);
    progress.play(
      transition,
      () => (keeper.anchor === onTheWay ? engine.settle() : progress.stop()),
      () => keeper.anchor === onTheWay && travel(engine, goal),
    );
  } else keeper.follow(goal);
  engine.settle();
}

function scrollTo(controller: Controller, key: Key, { align = 'start', behavior }: ScrollOptions = {}): void {
  const { engine } = controller;
  checkKey(controller, key);
  checkChoice(align, ['start', 'center', 'end', 'nearest'], 'align');
  engine.sync();
  engine.stage.shelves?.slideTo(key, align, behavior === 'smooth');
  travel(engine, anchorToItem(key, align, engine.scene, engine.scroller), behavior);
}

function beginTransition(
  controller: Controller,
  layout: CollectionLayout,
  around: Key | undefined,
): LayoutTransition {
  const { engine } = controller;
  const { scroller, stage } = engine;
  if (around !== undefined) checkKey(controller, around);
  engine.sync();
  const origin = anchorAtOffset(scroller.start);
  const progress = engine.change({
    data: engine.scene?.data ?? engine.data,
    layout,
    motion: 'held',
    anchor: (before) =>
      around === undefined ? controller.pivot(before) : anchorAround(around, before, scroller),
  });
  const previous = controller.override;
  controller.override = layout;
  controller.scrub = origin;
  engine.settle();

  const isHeld = (): boolean => controller.scrub === origin && stage.batch?.progress === progress;
  return {
    update(value) {
      checkNumber(value, 'progress');
      if (progress === null || !isHeld()) return;
      progress.value = Math.max(0, Math.min(1, value));
      stage.paint();
    },
    finish() {
      if (progress !== null && isHeld()) engine.play(progress);
      if (controller.scrub === origin) controller.scrub = null;
    },
    cancel() {
      if (controller.scrub !== origin) return;
      controller.scrub = null;
      controller.override = previous;
      const data = engine.scene?.data ?? engine.data;
      engine.change({
        data,
        layout: previous ?? engine.options.layout,
        motion: 'always',
        anchor: () => origin,
      });
      engine.settle();
    },
  };
}

export function createHandle(controller: Controller): CollectionHandle {
  const { engine } = controller;
  return {
    get element() {
      return engine.scroller.element;
    },
    scrollToItem: (key, options) => scrollTo(controller, key, options),
    scrollToIndex(index, options) {
      const key: Key | undefined = engine.data.keyAt(index);
      if (key === undefined)
        throw new LayoutError(
          'invalid-argument',
          `There is no item ${show(index)} among ${engine.data.count} items.`,
        );
      scrollTo(controller, key, options);
    },
    scrollToEnd(options) {
      engine.sync();
      travel(engine, anchorToEnd(engine.scroller), options?.behavior);
    },
    getScrollState() {
      engine.sync();
      const state = { ...readScrollState(engine.scene, engine.scroller), ...engine.stage.shelves?.save() };
      return engine.keeper.isStuck ? { ...state, isAtEnd: true } : state;
    },
    focusItem: (key) => controller.focus.moveTo(checkKey(controller, key)),
    frameOf(key) {
      const frame = engine.scene?.frameOf(key);
      return frame && { x: frame.x, y: frame.y, width: frame.width, height: frame.height };
    },
    beginTransition: (layout, options) => beginTransition(controller, layout, options?.around),
  };
}
