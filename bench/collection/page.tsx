import { CollectionView, listLayout } from '@mortise/react/collection';
import { useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useRef, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot, type Root } from 'react-dom/client';

export interface Trial {
  readonly library: 'mortise' | 'tanstack';
  readonly count: number;
  readonly selfSizing: boolean;
}

interface Row {
  readonly id: number;
}

interface ListProps {
  readonly rows: readonly Row[];
  readonly selfSizing: boolean;
}

const BOX = { width: 400, height: 600, overflow: 'auto' };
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

function Ours({ rows, selfSizing }: ListProps): ReactNode {
  return (
    <CollectionView
      style={BOX}
      items={rows}
      getKey={(row) => row.id}
      layout={listLayout({ itemSize: selfSizing ? 'auto' : ROW_HEIGHT, estimatedItemSize: ROW_HEIGHT })}
      overscan={OVERSCAN * ROW_HEIGHT}
      renderItem={(row) => content(row, selfSizing)}
    />
  );
}

function Theirs({ rows, selfSizing }: ListProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => scroller.current,
    getItemKey: useCallback((index: number) => rows[index].id, [rows]),
    estimateSize: () => ROW_HEIGHT,
    overscan: OVERSCAN,
  });
  return (
    <div ref={scroller} style={BOX}>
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
    </div>
  );
}

let trial: { container: HTMLElement; root: Root; list: ReactNode } | undefined;

function nextFrame(): Promise<unknown> {
  return new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
}

async function prepare({ library, count, selfSizing }: Trial): Promise<void> {
  trial?.root.unmount();
  trial?.container.remove();
  const rows = rowsByCount.get(count) ?? Array.from({ length: count }, (_, id) => ({ id }));
  rowsByCount.set(count, rows);
  const container = document.body.appendChild(document.createElement('div'));
  const List = library === 'mortise' ? Ours : Theirs;
  trial = { container, root: createRoot(container), list: <List rows={rows} selfSizing={selfSizing} /> };
  await nextFrame();
}

async function mount(): Promise<void> {
  flushSync(() => trial?.root.render(trial.list));
  await nextFrame();
}

async function scroll(frames: number): Promise<void> {
  for (let frame = 0; frame < frames; frame++) {
    trial?.container.firstElementChild?.scrollBy(0, STEP);
    await nextFrame();
  }
}

/** Whether the viewport is filled to its end. */
function isFilled(): boolean {
  return /^Row \d+(Mortise and tenon)?$/.test(document.elementFromPoint(20, 590)?.textContent ?? '');
}

Object.assign(window, { list: { prepare, mount, scroll, isFilled } });
