import type { ElementProps, ShelfElements } from './cells/element-props.js';
import type { MountedCell } from './cells/mounted-cell.js';
import type { CollectionData } from './data/collection-data.js';
import type { Key } from './data/key-table.js';
import type { SelectionMode } from './options.js';

export interface CellState {
  readonly key: Key;
  /** Its section's number, and its own number within that. */
  readonly section: number;
  readonly index: number;
  readonly isSelected: boolean;
  readonly isDragging: boolean;
}

interface CellElements {
  /** For React's `key`. */
  readonly id: string;
  /** It is no longer in the data, and is animating out. */
  readonly isLeaving: boolean;
  /** For the cell's element, and for one inside it that holds the content. */
  readonly props: ElementProps;
  readonly contentProps: ElementProps;
  /** Set if it is on a shelf. It then goes inside that shelf's elements, with the other cells that have the same `id` here. */
  readonly shelf?: ShelfElements;
}

/** A cell to render. It stays the same object for as long as nothing about it changes. */
export type CollectionCell<Item, Section> = CellElements &
  CellState &
  (
    | { readonly kind: 'item'; readonly item: Item }
    | { readonly kind: 'header' | 'footer'; readonly value: Section }
  );

export interface CellContext {
  readonly data: CollectionData;
  readonly hasHeaders: boolean;
  readonly hasFooters: boolean;
  readonly selectionMode: SelectionMode;
  readonly reorders: boolean;
  readonly getLabel: ((item: unknown) => string) | undefined;
  readonly selected: ReadonlySet<Key>;
  readonly lifted: Key | undefined;
}

type AnyCell = CollectionCell<unknown, unknown>;

interface Description {
  /** The last one that it was checked against. */
  context?: CellContext;
  readonly inputs: readonly unknown[];
  readonly cell: AnyCell;
}

const described = new WeakMap<MountedCell, Description>();
const UNSELECTABLE = { userSelect: 'none', WebkitUserSelect: 'none', WebkitTouchCallout: 'none' } as const;

/** Headers and footers count as rows. */
export function rowsBefore(section: number, { data, hasHeaders, hasFooters }: CellContext): number {
  return data.startOf(section) + section * (Number(hasHeaders) + Number(hasFooters));
}

/** The engine hears of new data only after the render, so each cell is looked up in it here. */
export function describeCell(mounted: MountedCell, context: CellContext): AnyCell | undefined {
  const known = described.get(mounted);
  const shelf = mounted.shelf?.elements;
  if (known?.context === context && known.cell.shelf === shelf) return known.cell;
  const { data, hasHeaders, selectionMode, selected, lifted } = context;
  const { id, kind, key } = mounted;
  const position = data.indexOf(key, kind);
  if (position < 0) {
    if (known === undefined || known.cell.isLeaving) return known?.cell;
    const cell = { ...known.cell, isLeaving: true };
    described.set(mounted, { inputs: [], cell });
    return cell;
  }

  const isItem = kind === 'item';
  const { section, index } = isItem ? data.pathOf(position) : { section: position, index: 0 };
  const value = isItem ? data.sections[section].items[index] : data.sections[section];
  const selects = isItem && selectionMode !== 'none';
  const isSelected = selects && selected.has(key);
  const isDragging = isItem && key === lifted;
  const holdsText = !isItem || (!context.reorders && selectionMode !== 'multiple');
  const label = isItem ? context.getLabel?.(value) : undefined;
  const row =
    kind === 'footer'
      ? rowsBefore(section + 1, context)
      : rowsBefore(section, context) + index + (isItem && hasHeaders ? 2 : 1);
  const inputs = [shelf, value, section, index, row, selects, isSelected, isDragging, holdsText, label];
  if (known && inputs.every((input, i) => input === known.inputs[i])) {
    known.context = context;
    return known.cell;
  }

  const { outer, inner } = mounted.styles;
  const props: ElementProps = {
    ref: mounted.ref,
    onFocusCapture: mounted.onFocus,
    role: 'row',
    tabIndex: isItem ? -1 : undefined,
    style: holdsText ? outer : { ...outer, ...UNSELECTABLE },
    'aria-rowindex': row,
    'aria-selected': selects ? isSelected : undefined,
    'aria-label': label,
    'data-dragging': isDragging ? '' : undefined,
  };
  const contentProps = {
    ref: mounted.innerRef,
    role: kind === 'header' ? 'rowheader' : 'gridcell',
    style: inner,
  };
  const shared = {
    id,
    key,
    section,
    index,
    isSelected,
    isDragging,
    isLeaving: false,
    props,
    contentProps,
    shelf,
  };
  const cell: AnyCell = kind === 'item' ? { ...shared, kind, item: value } : { ...shared, kind, value };
  described.set(mounted, { context, inputs, cell });
  return cell;
}
