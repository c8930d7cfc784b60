import { LayoutError } from '@mortise/core';
import { show } from '@mortise/core/internal';
import {
  forwardRef,
  useImperativeHandle,
  useMemo,
  type ForwardedRef,
  type HTMLAttributes,
  type ReactElement,
  type ReactNode,
  type RefAttributes,
  type SyntheticEvent,
} from 'react';
import { otherProps } from '../layout/other-props.js';
import type { CollectionSection } from './data/collection-data.js';
import type { CellState, CollectionCell } from './describe-cell.js';
import type { CollectionHandle } from './handle.js';
import type { CollectionOptions } from './options.js';
import { useCollectionView } from './use-collection-view.js';

interface Renderers<Item, Section> {
  /** What it returns is stretched to fill the cell. */
  readonly renderItem: (item: Item, state: CellState) => ReactNode;
  readonly renderHeader?: (section: Section, index: number) => ReactNode;
  readonly renderFooter?: (section: Section, index: number) => ReactNode;
  /** A class for each item's element, which is the one that takes the focus. */
  readonly cellClassName?: string;
}

/** Other props go to the scroller. */
export interface CollectionViewProps<Item, Section extends CollectionSection<Item> = CollectionSection<Item>>
  extends
    Omit<CollectionOptions<Item, Section>, 'hasHeaders' | 'hasFooters'>,
    Renderers<Item, Section>,
    Omit<HTMLAttributes<HTMLElement>, 'children'> {}

type AnySection = CollectionSection<unknown>;
type AnyCell = CollectionCell<unknown, AnySection>;
type AnyRenderers = Renderers<unknown, AnySection>;
type CellProps = { readonly cell: AnyCell; readonly renderers: AnyRenderers };

const OWN_PROPS = /* @__PURE__ */ new Set(
  /* @__PURE__ */ Object.keys({
    items: true,
    sections: true,
    getKey: true,
    layout: true,
    scroller: true,
    overscan: true,
    initialSize: true,
    initialScrollState: true,
    renderItem: true,
    renderHeader: true,
    renderFooter: true,
    cellClassName: true,
    onDisplay: true,
    onEndDisplay: true,
    onPrefetch: true,
    onCancelPrefetch: true,
    prefetch: true,
    stickToEnd: true,
    onNearStart: true,
    onNearEnd: true,
    onAtEndChange: true,
    transition: true,
    enter: true,
    exit: true,
    keepPositionAtStart: true,
    selectionMode: true,
    selectedKeys: true,
    defaultSelectedKeys: true,
    onSelectionChange: true,
    onActivate: true,
    onReorder: true,
    board: true,
    boardKey: true,
    canMove: true,
    canDrop: true,
    wiggle: true,
    longPressDelay: true,
    getLabel: true,
    formatAnnouncement: true,
  } satisfies Record<Exclude<keyof CollectionViewProps<unknown>, keyof HTMLAttributes<HTMLElement>>, true>),
);

function Cell({ cell, renderers }: CellProps): ReactNode {
  const { renderItem, renderHeader, renderFooter, cellClassName } = renderers;
  return (
    <div {...cell.props} className={cell.kind === 'item' ? cellClassName : undefined}>
      <div {...cell.contentProps}>
        {cell.kind === 'item'
          ? renderItem(cell.item, cell)
          : (cell.kind === 'header' ? renderHeader : renderFooter)?.(cell.value, cell.section)}
      </div>
    </div>
  );
}

/** React passes over an element that it has seen. A cell's `props` are new whenever it changes, but not as it leaves. */
const elements = new WeakMap<object, ReactElement<CellProps>>();

function renderCell(cell: AnyCell, renderers: AnyRenderers): ReactNode {
  const known = elements.get(cell.props);
  // A cell that is leaving keeps its last content: the new renderItem may know nothing of its item.
  if (known && (cell.isLeaving || known.props.renderers === renderers)) return known;
  const element = <Cell key={cell.id} cell={cell} renderers={renderers} />;
  elements.set(cell.props, element);
  return element;
}

function renderCells(cells: readonly AnyCell[], renderers: AnyRenderers): ReactNode[] {
  const render = (cell: AnyCell): ReactNode => renderCell(cell, renderers);
  return cells.map((cell) => {
    const { shelf } = cell;
    if (shelf === undefined) return render(cell);
    const own = cells.filter((other) => other.shelf?.id === shelf.id);
    // A shelf goes where its second cell is. The first may have been dragged in, and keep its old place in the order.
    return (
      cell === (own[1] ?? own[0]) && (
        <div key={shelf.id} {...shelf.props}>
          <div {...shelf.contentProps}>{own.map(render)}</div>
        </div>
      )
    );
  });
}

function both<Event extends SyntheticEvent>(
  ...handlers: (((event: Event) => void) | undefined)[]
): (event: Event) => void {
  return (event) => handlers.forEach((handler) => handler?.(event));
}

function Collection(props: CollectionViewProps<unknown>, ref: ForwardedRef<CollectionHandle>): ReactNode {
  const { renderItem, renderHeader, renderFooter, cellClassName } = props;
  if (typeof renderItem !== 'function')
    throw new LayoutError('invalid-argument', `renderItem must be a function, but is ${show(renderItem)}.`);
  const { scrollerProps, contentProps, cells, handle } = useCollectionView({
    ...props,
    hasHeaders: renderHeader !== undefined,
    hasFooters: renderFooter !== undefined,
  });
  useImperativeHandle(ref, () => handle, [handle]);
  const renderers = useMemo(
    () => ({ renderItem, renderHeader, renderFooter, cellClassName }),
    [renderItem, renderHeader, renderFooter, cellClassName],
  );
  const attributes = otherProps(props, OWN_PROPS);

  return (
    <div
      {...scrollerProps}
      {...attributes}
      style={{ ...scrollerProps.style, ...props.style }}
      onClick={both(props.onClick, scrollerProps.onClick)}
      onKeyDown={both(props.onKeyDown, scrollerProps.onKeyDown)}
      onFocus={both(props.onFocus, scrollerProps.onFocus)}
      onBlur={both(props.onBlur, scrollerProps.onBlur)}
    >
      <div {...contentProps}>{renderCells(cells, renderers)}</div>
    </div>
  );
}

/** A scroller that mounts only the cells near its viewport, where a layout puts them. */
export const CollectionView = /* @__PURE__ */ forwardRef(Collection) as <
  Item,
  Section extends CollectionSection<Item> = CollectionSection<Item>,
>(
  props: CollectionViewProps<Item, Section> & RefAttributes<CollectionHandle<Item>>,
) => ReactNode;
