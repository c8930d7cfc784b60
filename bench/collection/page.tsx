import { CollectionView, listLayout } from '@mortise/react/collection';
import {
  useVirtualizer,
  useWindowVirtualizer,
  type Virtualizer,
  type VirtualizerOptions,
} from '@tanstack/react-virtual';
import { useCallback, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';

export interface Trial {
  readonly library: 'mortise' | 'tanstack';
  readonly count: number;
  readonly selfSizing: boolean;
  /** Whether the window scrolls the list. */
  readonly inPage: boolean;
}

interface Row {
  readonly id: number;
}

interface ListProps {
  readonly rows: readonly Row[];
  readonly inPage: boolean;
  readonly selfSizing: boolean;
}

const BOX = { width: 400, height: 600, overflow: 'auto' };
const COLUMN = { width: BOX.width };
const ROW_HEIGHT = 40;
const OVERSCAN = 4;
const STEP = 120;
const rowsByCount = new Map<number, Row[]>();

function content({ id }: Row, selfSizing: boolean): ReactNode {
  return (
    <div style={{ display: 'flex', gap: 8, height: selfSizing ? 25 + ((id * 7) % 31) : ROW_HEIGHT }}>
      <strong>Row {id}</strong>
      <span>Mortise and tenon</span>
    </div>
  );
}

function Ours({ rows, selfSizing, inPage }: ListProps): ReactNode {
  return (
    <CollectionView
      style={inPage ? COLUMN : BOX}
      scroller={inPage ? 'window' : undefined}
      items={rows}
      getKey={(row) => row.id}
      layout={listLayout({ itemSize: selfSizing ? 'auto' : ROW_HEIGHT, estimatedItemSize: ROW_HEIGHT })}
      overscan={OVERSCAN * ROW_HEIGHT}
      renderItem={(row) => content(row, selfSizing)}
    />
  );
}

function theirRows<Scroller extends Element | Window>(
  virtualizer: Virtualizer<Scroller, Element>,
  { rows, selfSizing }: ListProps,
): ReactNode {
  return (
    <div style={{ position: 'relative', height: virtualizer.getTotalSize() }}>
      {virtualizer.getVirtualItems().map(({ key, index, start }) => (
        <div
          key={key}
          data-index={index}
          ref={selfSizing ? virtualizer.measureElement : undefined}
          style={{ position: 'absolute', top: 0, width: '100%', transform: `translateY(${start}px)` }}
        >
          {content(rows[index], selfSizing)}
        </div>
      ))}
    </div>
  );
}

function useTheirOptions({
  rows,
}: ListProps): Pick<
  VirtualizerOptions<Element, Element>,
  'count' | 'getItemKey' | 'estimateSize' | 'overscan'
> {
  return {
    count: rows.length,
    getItemKey: useCallback((index: number) => rows[index].id, [rows]),
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  };
}

function Theirs(props: ListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({ ...useTheirOptions(props), getScrollElement: () => scroller.current });
  return (
    <div ref={scroller} style={BOX}>
      {theirRows(virtualizer, props)}
    </div>
  );
}

function TheirsInPage(props: ListProps): ReactNode {
  return <div style={COLUMN}>{theirRows(useWindowVirtualizer(useTheirOptions(props)), props)}</div>;
}

let trial: { container: HTMLElement; root: Root; list: ReactNode; inPage: boolean } | undefined;

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

async function prepare({ library, count, selfSizing, inPage }: Trial): Promise<void> {
  trial?.root.unmount();
  trial?.container.remove();
  window.scrollTo(0, 0);
  const rows = rowsByCount.get(count) ?? Array.from({ length: count }, (_, id) => ({ id }));
  rowsByCount.set(count, rows);
  const container = document.body.appendChild(document.createElement('div'));
  const List = library === 'mortise' ? Ours : inPage ? TheirsInPage : Theirs;
  trial = {
    container,
    root: createRoot(container),
    list: <List rows={rows} selfSizing={selfSizing} inPage={inPage} />,
    inPage,
  };
  await nextFrame();
}

async function mount(): Promise<void> {
  flushSync(() => trial?.root.render(trial.list));
  await nextFrame();
}

async function scroll(frames: number): Promise<void> {
  for (let frame = 0; frame < frames; frame++) {
    (trial?.inPage ? window : trial?.container.firstElementChild)?.scrollBy(0, STEP);
    await nextFrame();
  }
}

/** Whether the viewport is filled to its end. */
function isFilled(): boolean {
  return /^Row \d+(Mortise and tenon)?$/.test(
    document.elementFromPoint(20, (trial?.inPage ? innerHeight : BOX.height) - 10)?.textContent ?? '',
  );
}

Object.assign(window, { list: { prepare, mount, scroll, isFilled } });
