import { CollectionView, gridLayout } from '@mortise/react/collection';
import { useState, type ReactNode } from 'react';
import { numbers } from './artwork.js';
import { Picture } from './picture.js';

const ALBUMS = Object.entries({ Highlands: 17, Coast: 5, Unsorted: 0, Dunes: 26, Fjords: 40, Downs: 22 }).map(
  ([key, count], album) => ({ key, items: numbers(count).map((i) => album * 100 + i) }),
);

export function Albums({ pinHeaders, dir }: { pinHeaders: boolean; dir: 'ltr' | 'rtl' }): ReactNode {
  const [albums, setAlbums] = useState(ALBUMS);

  return (
    <CollectionView
      aria-label="Albums"
      className="surface collection"
      dir={dir}
      sections={albums}
      getKey={(item) => item}
      getLabel={(item) => `Landscape ${item + 1}`}
      layout={gridLayout({ minColumnWidth: 72, itemSpacing: 8, lineSpacing: 8, inset: 12, pinHeaders })}
      onReorder={({ sections }) => setAlbums(sections)}
      renderHeader={({ key, items }) => (
        <div className="collection-header">
          <strong>{key}</strong>
          <span className="muted">{items.length}</span>
        </div>
      )}
      renderItem={(item) => <Picture seed={item} />}
    />
  );
}
