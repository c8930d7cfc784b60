'use client';

import { CollectionView, listLayout, useBoard } from '@mortise/react/collection';
import { useState, type CSSProperties, type ReactNode } from 'react';

export interface Task {
  readonly id: number;
  readonly title: string;
}

const layout = listLayout({ estimatedItemSize: 64, lineSpacing: 8, inset: 8 });

/** Drag a card by its handle, or press Space on it and use the arrow keys. */
export function TaskBoard({ initialColumns }: { initialColumns: Record<string, Task[]> }): ReactNode {
  const [columns, setColumns] = useState(initialColumns);
  const board = useBoard<Task>({
    onMove: ({ from, to }) =>
      setColumns({ ...columns, [from.collection]: from.items, [to.collection]: to.items }),
  });

  return (
    <div style={{ display: 'flex', gap: 12, height: 460, overflowX: 'auto' }}>
      {Object.entries(columns).map(([name, tasks]) => (
        <section key={name} style={column}>
          <h2 style={heading}>
            {name} <span style={{ color: 'var(--muted, #5b5d66)', fontWeight: 400 }}>{tasks.length}</span>
          </h2>
          <CollectionView
            aria-label={name}
            style={{ flex: 1, scrollbarWidth: 'thin' }}
            board={board}
            boardKey={name}
            items={tasks}
            getKey={(task) => task.id}
            getLabel={(task) => task.title}
            layout={layout}
            renderItem={(task, { isDragging }) => (
              <div style={{ ...card, boxShadow: isDragging ? '0 8px 24px #0004' : '0 1px 2px #0002' }}>
                <span style={{ flex: 1, padding: '12px 0 12px 12px' }}>{task.title}</span>
                <span data-drag-handle aria-hidden style={handle}>
                  <svg width="10" height="16" stroke="currentColor" strokeWidth="3" strokeLinecap="round">
                    <path d="M2 2v13M8 2v13" strokeDasharray="0 6" />
                  </svg>
                </span>
              </div>
            )}
          />
        </section>
      ))}
    </div>
  );
}

const column: CSSProperties = {
  display: 'flex',
  flex: '1 0 164px',
  flexDirection: 'column',
  borderRadius: 10,
  background: 'var(--sunken, #ebe9e4)',
};
const heading: CSSProperties = { margin: 0, padding: '12px 12px 4px', fontSize: 15 };
const card: CSSProperties = { display: 'flex', borderRadius: 8, background: 'var(--surface, #fff)' };
const handle: CSSProperties = {
  display: 'grid',
  placeItems: 'center',
  width: 40,
  color: 'var(--muted, #5b5d66)',
  cursor: 'grab',
};
