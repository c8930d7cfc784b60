import type { Frame, Size } from '@mortise/core';
import type { CollectionLayout } from '@mortise/core/collection';
import type { CellAttributes } from './cells/pose.js';
import type { CollectionTransition } from './cells/progress.js';
import type { CollectionSection, ItemPath } from './data/collection-data.js';
import type { Key } from './data/key-table.js';
import type { ScrollParent } from './scroll/scroll-parent.js';
import type { ScrollState } from './scroll/scroll-state.js';

export interface DisplayOptions<Item> {
  /** An item has come into the viewport. */
  readonly onDisplay?: (item: Item) => void;
  /** It has left the viewport, or the collection. */
  readonly onEndDisplay?: (item: Item) => void;
  /** These items are likely to come into view next. The nearest is first. */
  readonly onPrefetch?: (items: Item[]) => void;
  /** These prefetched items never came into view, and are no longer expected to. */
  readonly onCancelPrefetch?: (items: Item[]) => void;
  /** Default: true. */
  readonly prefetch?: boolean;
}

export interface EdgeOptions {
  /** Starts at the end, and stays there until the reader scrolls away. Short content rests there. Default: false. */
  readonly stickToEnd?: boolean;
  /** The start has come within one viewport, or is that near with a new first item. */
  readonly onNearStart?: () => void;
  /** The same for the end, and the last item. */
  readonly onNearEnd?: () => void;
  /** Whether the reader is at the end: after the first layout, and whenever that changes. */
  readonly onAtEndChange?: (isAtEnd: boolean) => void;
}

/** Attributes, or a function that is also told the cell's frame within the viewport. */
export type CellAppearance<Item> =
  | CellAttributes
  | ((item: Item, where: { readonly frame: Frame; readonly viewport: Size }) => CellAttributes);

export interface ChangeOptions<Item> {
  /** How changes of data and layout animate. Default: 0.3 seconds, eased. */
  readonly transition?: CollectionTransition;
  /** How an inserted cell starts. Default: `{ opacity: 0 }`. */
  readonly enter?: CellAppearance<Item>;
  /** How a deleted cell ends. Default: as `enter`. */
  readonly exit?: CellAppearance<Item>;
  /** Scrolled to the very start, keeps the cells in place instead of showing inserts before them. Default: as `stickToEnd`. */
  readonly keepPositionAtStart?: boolean;
}

export type SelectionMode = 'none' | 'single' | 'multiple';

export interface SelectionOptions<Item> {
  /** Default: `none`. */
  readonly selectionMode?: SelectionMode;
  readonly selectedKeys?: Iterable<Key>;
  readonly defaultSelectedKeys?: Iterable<Key>;
  readonly onSelectionChange?: (keys: Set<Key>) => void;
  /** Enter, or a click. Where a click selects, a double click. */
  readonly onActivate?: (item: Item) => void;
}

/** On a board, `collection` is a view's `boardKey`. */
export interface Move<Item> {
  readonly item: Item;
  readonly key: Key;
  readonly from: ItemPath & { readonly collection?: Key };
  /** Where the item is once it has moved. */
  readonly to: ItemPath & { readonly collection?: Key };
}

declare const ITEM: unique symbol;

/** What `useBoard` returns. */
export interface Board<Item> {
  readonly [ITEM]: Item;
}

/** A move, with the data as it is afterwards. */
export interface Reorder<Item, Section = CollectionSection<Item>> extends Move<Item> {
  readonly items: Item[];
  readonly sections: Section[];
}

/** What is said to screen readers about a move. */
export interface ReorderAnnouncement {
  readonly type: 'lift' | 'move' | 'drop' | 'cancel' | 'refuse';
  readonly label: string;
  /** From 1, among the `count` items of its section. */
  readonly position: number;
  readonly count: number;
  /** From 1. */
  readonly section: number;
  readonly sectionCount: number;
  /** On a board, the accessible name of the view that the item is in. */
  readonly collection?: string;
}

export interface ReorderOptions<Item, Section> {
  /** Turns reordering on. It is called once, on a drop in a new place. */
  readonly onReorder?: (reorder: Reorder<Item, Section>) => void;
  /** Turns reordering on, and lets items move to and from the board's other views. */
  readonly board?: NoInfer<Board<Item>>;
  /** Names this view in the board's moves. */
  readonly boardKey?: Key;
  /** Whether an item can be picked up. */
  readonly canMove?: (item: Item) => boolean;
  /** Whether it can go to a place. */
  readonly canDrop?: (move: Move<Item>) => boolean;
  /** Makes the other cells wiggle while one is lifted. Default: false. */
  readonly wiggle?: boolean;
  /** How long a finger rests on a cell to lift it, in milliseconds. Default: 400. */
  readonly longPressDelay?: number;
  /** An item's accessible name. Default: its cell's text. */
  readonly getLabel?: (item: Item) => string;
  /** Words the announcements, for other languages. */
  readonly formatAnnouncement?: (announcement: ReorderAnnouncement) => string;
}

export function isReorderable({ onReorder, board }: CollectionOptions<unknown>): boolean {
  return onReorder !== undefined || board !== undefined;
}

export interface CollectionOptions<Item, Section extends CollectionSection<Item> = CollectionSection<Item>>
  extends
    DisplayOptions<Item>,
    EdgeOptions,
    ChangeOptions<Item>,
    SelectionOptions<Item>,
    ReorderOptions<Item, Section> {
  /** Give either `items` or `sections`. */
  readonly items?: readonly Item[];
  readonly sections?: readonly (Section & CollectionSection<Item>)[];
  /** A key that is unique across all sections, and stays with its item. */
  readonly getKey: (item: Item, index: number) => Key;
  readonly layout: NoInfer<CollectionLayout<Item>>;
  /** What scrolls it, along with whatever stands before and after it. Default: it is its own scroller. */
  readonly scroller?: ScrollParent;
  /** How far beyond the viewport cells are mounted, in pixels. Default: 150. */
  readonly overscan?: number;
  /** The viewport to render for where there is none to measure: on the server, and in jsdom. */
  readonly initialSize?: Size;
  /** Where to start, from `getScrollState`. It is read once, with the first items. One that does not apply is ignored. */
  readonly initialScrollState?: ScrollState | null;
  /** Whether sections have headers and footers. Default: false. */
  readonly hasHeaders?: boolean;
  readonly hasFooters?: boolean;
}
