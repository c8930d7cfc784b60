import { CollectionView, gridLayout, listLayout, type CollectionHandle } from '@mortise/react/collection';
import { useRef, useState, type ReactNode } from 'react';
import { numbers } from './artwork.js';
import { note } from './notes.js';
import { Picture } from './picture.js';

const MONTHS = ['April', 'May', 'June'].map((key, month) => ({
  key,
  items: numbers(40).map((i) => month * 40 + i),
}));
const grid = gridLayout({ minColumnWidth: 96, itemSpacing: 8, lineSpacing: 8, inset: 12 });
const list = listLayout({ pinHeaders: true });

export function PageScrolling(): ReactNode {
  const [pictures, setPictures] = useState(() => numbers(24));
  const journal = useRef<CollectionHandle<number>>(null);

  return (
    <>
      <div className="collection-bar">
        <button onClick={() => journal.current?.scrollToItem(60, { behavior: 'smooth' })}>
          Go to entry 61
        </button>
      </div>
      <h2>Pictures</h2>
      <CollectionView
        aria-label="Pictures"
        className="surface"
        scroller="window"
        items={pictures}
        getKey={(item) => item}
        getLabel={(item) => `Landscape ${item + 1}`}
        layout={grid}
        onReorder={({ items }) => setPictures(items)}
        renderItem={(item) => <Picture seed={item} />}
      />
      <h2>Journal</h2>
      <CollectionView
        ref={journal}
        aria-label="Journal"
        scroller="window"
        sections={MONTHS}
        getKey={(item) => item}
        layout={list}
        renderHeader={({ key }) => <strong className="collection-header">{key}</strong>}
        renderItem={(item) => (
          <div className="collection-note">
            <strong>Entry {item + 1}</strong> {note(item)}
          </div>
        )}
      />
    </>
  );
}
