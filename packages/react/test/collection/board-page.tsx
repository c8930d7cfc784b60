// A board for tests to drive with real input: columns of 150 by 300, 50 apart, with cards of 50.
import { CollectionView, listLayout, useBoard } from '@mortise/react/collection';
import { useState } from 'react';

const layout = listLayout({ estimatedItemSize: 80 });

export function BoardPage({
  columns: initial,
  closed = [],
  stores = true,
  snaps,
  dir,
  stacked,
  handles,
  ...props
}) {
  const [columns, setColumns] = useState(initial);
  const board = useBoard({
    onMove({ key, from, to }) {
      window.moves.push([key, from.collection, from.index, to.collection, to.index]);
      window.store = () =>
        setColumns({ ...columns, [from.collection]: from.items, [to.collection]: to.items });
      if (stores) window.store();
    },
  });
  Object.assign(window, { columns, setColumns });
  return (
    <div
      id="outer"
      dir={dir}
      style={{
        display: 'flex',
        flexDirection: stacked ? 'column' : 'row',
        gap: 50,
        overflowX: 'auto',
        translate: '0',
        scrollSnapType: snaps && 'x mandatory',
      }}
    >
      {Object.entries(columns).map(([name, items]) => (
        <CollectionView
          key={name}
          id={name}
          aria-label={`Column ${name}`}
          board={board}
          boardKey={name}
          items={items}
          getKey={(item) => item}
          layout={layout}
          canDrop={({ to }) => !closed.includes(to.collection)}
          transition={{ duration: 0.05 }}
          style={{ flex: 'none', width: 150, height: 300, scrollSnapAlign: snaps && 'start' }}
          renderItem={(item) => (
            <div id={`c${item}`} style={{ display: 'flex', justifyContent: 'space-between', height: 50 }}>
              Card {item}
              {handles && <button data-drag-handle id={`g${item}`} style={{ width: 30 }} />}
            </div>
          )}
          {...props}
        />
      ))}
    </div>
  );
}
