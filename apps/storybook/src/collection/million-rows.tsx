import {
  CollectionView,
  listLayout,
  type CollectionHandle,
  type ScrollOptions,
} from '@mortise/react/collection';
import { useMemo, useRef, type ReactNode } from 'react';
import { numbers } from './artwork.js';
import { Picture } from './picture.js';

const layout = listLayout({ itemSize: 52 });

export function MillionRows({ count, align }: { count: number; align: ScrollOptions['align'] }): ReactNode {
  const items = useMemo(() => numbers(count), [count]);
  const view = useRef<CollectionHandle<number>>(null);
  const stops = { First: 0, Middle: count >> 1, Last: count - 1 };

  return (
    <>
      <div className="collection-bar">
        {Object.entries(stops).map(([name, index]) => (
          <button key={name} className="button" onClick={() => view.current?.scrollToIndex(index, { align })}>
            {name}
          </button>
        ))}
      </div>
      <CollectionView
        ref={view}
        aria-label="Rows"
        className="surface collection"
        items={items}
        getKey={(item) => item}
        layout={layout}
        renderItem={(item) => (
          <div className="collection-row">
            <Picture seed={item} />
            Row {(item + 1).toLocaleString('en')}
          </div>
        )}
      />
    </>
  );
}
