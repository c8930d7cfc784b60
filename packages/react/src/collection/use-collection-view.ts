import { LayoutError } from '@mortise/core';
import { checkChoice, checkLength, show } from '@mortise/core/internal';
import { useMemo, useReducer, useState, useSyncExternalStore, type CSSProperties } from 'react';
import { useClientLayoutEffect } from '../layout/use-commit.js';
import type { ElementProps } from './cells/element-props.js';
import { checkAttributes } from './cells/pose.js';
import { Controller } from './controller.js';
import { CollectionData, type CollectionSection } from './data/collection-data.js';
import type { Key } from './data/key-table.js';
import { describeCell, rowsBefore, type CollectionCell } from './describe-cell.js';
import { createHandle, type CollectionHandle } from './handle.js';
import { boards } from './input/seat.js';
import { handleKey, liftKey } from './input/keys.js';
import { isReorderable, type CollectionOptions } from './options.js';

export interface CollectionViewResult<Item, Section> {
  /** For the scroller, and for its one child, which holds the cells. */
  readonly scrollerProps: ElementProps;
  readonly contentProps: ElementProps;
  readonly cells: readonly CollectionCell<Item, Section>[];
  readonly handle: CollectionHandle<Item>;
}

const SCROLLER: CSSProperties = { overflowAnchor: 'none', scrollBehavior: 'auto' };
const CONTENT: CSSProperties = { position: 'relative', overflow: 'clip', isolation: 'isolate' };
/** `fill` makes short content as long as the scroller. */
const STYLES: Record<'vertical' | 'horizontal', Record<'scroller' | 'content' | 'fill', CSSProperties>> = {
  vertical: {
    scroller: { ...SCROLLER, overflowX: 'hidden', overflowY: 'auto' },
    content: CONTENT,
    fill: { minHeight: '100%' },
  },
  horizontal: {
    scroller: { ...SCROLLER, overflowX: 'auto', overflowY: 'hidden' },
    content: { ...CONTENT, minHeight: '100%' },
    fill: { minWidth: '100%' },
  },
};

/** The browser may anchor a page's scrolling to the view, but not to a cell: those the view holds still itself. */
function stylesFor({ layout, scroller, stickToEnd }: CollectionOptions<unknown>): CSSProperties[] {
  const styles = STYLES[layout?.axis === 'horizontal' ? 'horizontal' : 'vertical'];
  if (scroller !== undefined) return [{}, { ...styles.content, overflowAnchor: 'none' }];
  return [styles.scroller, stickToEnd ? styles.content : { ...styles.content, ...styles.fill }];
}

function checkOptions(options: CollectionOptions<unknown>): void {
  if ((options.items === undefined) === (options.sections === undefined)) {
    throw new LayoutError(
      'invalid-argument',
      'A collection view takes either items or sections. While there is nothing to show, pass an empty array.',
    );
  }
  if (options.board !== undefined && !boards.has(options.board))
    throw new LayoutError(
      'invalid-argument',
      `board must come from useBoard, but is ${show(options.board)}.`,
    );
  checkChoice(options.selectionMode ?? 'none', ['none', 'single', 'multiple'], 'selectionMode');
  for (const name of ['overscan', 'longPressDelay'] as const) checkLength(options[name] ?? 0, name);
  for (const name of ['enter', 'exit'] as const) {
    const attributes = options[name];
    if (attributes && typeof attributes === 'object') checkAttributes(attributes, name);
  }
}

/** A collection view without its markup. */
export function useCollectionView<Item, Section extends CollectionSection<Item> = CollectionSection<Item>>(
  typed: CollectionOptions<Item, Section>,
): CollectionViewResult<Item, Section> {
  const options = typed as unknown as CollectionOptions<unknown>;
  const { items, sections, getKey, getLabel, selectedKeys } = options;
  const { hasHeaders = false, hasFooters = false, selectionMode = 'none' } = options;
  checkOptions(options);
  const data = useMemo(
    () => new CollectionData(sections ?? [{ items: items as unknown[] }], getKey),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- An inline getKey is no reason to read a million keys again.
    [items, sections],
  );
  const [ownKeys, setOwnKeys] = useState<ReadonlySet<Key>>(() => new Set(options.defaultSelectedKeys));
  const selected = useMemo(() => (selectedKeys ? new Set(selectedKeys) : ownKeys), [selectedKeys, ownKeys]);
  const [controller] = useState(() => new Controller(options, data));
  const [handle] = useState(() => createHandle(controller));
  const snapshot = useSyncExternalStore(controller.subscribe, controller.getSnapshot, controller.getSnapshot);
  const [, renderAgain] = useReducer((count: number) => count + 1, 0);

  useClientLayoutEffect(() => {
    controller.selection.keys = selected;
    controller.selection.onChange = (keys) => {
      if (selectedKeys === undefined) setOwnKeys(keys);
      options.onSelectionChange?.(keys);
    };
    const { lacksParent } = controller;
    controller.commit(options, data);
    // An ancestor gets its ref, or its layout, later in this commit.
    if ((controller.lacksParent && !lacksParent) || controller.engine.isWaiting) renderAgain();
    // React subscribes only after the first paint, which must already have the cells.
    if (controller.snapshot !== snapshot) renderAgain();
  });
  useClientLayoutEffect(() => () => controller.release(), [controller]);

  const shown = controller.reordering.seat?.amend(data) ?? data;
  const reorders = isReorderable(options);
  const { lifted } = snapshot;
  const context = useMemo(
    () => ({ data: shown, hasHeaders, hasFooters, selectionMode, reorders, getLabel, selected, lifted }),
    [shown, hasHeaders, hasFooters, selectionMode, reorders, getLabel, selected, lifted],
  );
  const [scrollerStyle, contentStyle] = stylesFor(options);
  const { reordering, engine } = controller;
  return {
    scrollerProps: {
      ref: controller.ref,
      role: 'grid',
      style: scrollerStyle,
      'aria-rowcount': rowsBefore(data.sections.length, context),
      'aria-colcount': 1,
      'aria-multiselectable': selectionMode === 'multiple' || undefined,
      'aria-description': reorders ? `Press ${liftKey(options)} to move an item.` : undefined,
      onClick(event) {
        if (!event.defaultPrevented) controller.click(event.nativeEvent);
      },
      onKeyDown(event) {
        if (event.defaultPrevented || !handleKey(event, controller)) return;
        event.preventDefault();
        if (event.key === 'Escape') event.stopPropagation();
      },
      onFocus: () => controller.focus.placeTabStop(selected),
      onBlur() {
        if (!engine.stage.lift?.at) reordering.cancel();
      },
    },
    contentProps: {
      ref: controller.contentRef,
      role: 'rowgroup',
      style: contentStyle,
    },
    cells: snapshot.cells.flatMap((cell) => describeCell(cell, context) ?? []) as CollectionCell<
      Item,
      Section
    >[],
    handle,
  };
}
