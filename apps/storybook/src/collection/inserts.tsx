import { CollectionView, gridLayout, type CellAppearance } from '@mortise/react/collection';
import { useState, type ReactNode } from 'react';
import { noise, numbers } from './artwork.js';
import { Picture } from './picture.js';

const EFFECTS = {
  'Fade and scale': { opacity: 0, scale: 0.1 },
  'Slide from below': (_, { frame, viewport }) => ({ y: viewport.height - frame.y }),
  Spin: { opacity: 0, scale: 0.4, rotate: -180 },
} satisfies Record<string, CellAppearance<number>>;

const layout = gridLayout({ minColumnWidth: 84, itemSpacing: 8, lineSpacing: 8, inset: 12 });

export function Inserts({ effect, duration }: { effect: keyof typeof EFFECTS; duration: number }): ReactNode {
  const [items, setItems] = useState(numbers(10));
  const [next, setNext] = useState(10);

  function change(edit: (fresh: number) => number[]): void {
    setItems(edit(next));
    setNext(next + 1);
  }

  return (
    <>
      <div className="collection-bar">
        <button className="button primary" onClick={() => change((fresh) => items.toSpliced(1, 0, fresh))}>
          Insert
        </button>
        <button
          className="button"
          onClick={() =>
            change((fresh) => [...items.slice(1), fresh].sort((a, b) => noise(a, fresh) - noise(b, fresh)))
          }
        >
          Insert, delete and shuffle
        </button>
      </div>
      <CollectionView
        aria-label="Landscapes"
        className="surface collection"
        items={items}
        getKey={(item) => item}
        layout={layout}
        enter={EFFECTS[effect]}
        transition={{ type: 'spring', duration, bounce: 0.2 }}
        onActivate={(item) => setItems(items.filter((other) => other !== item))}
        renderItem={(item) => <Picture seed={item} />}
      />
    </>
  );
}
