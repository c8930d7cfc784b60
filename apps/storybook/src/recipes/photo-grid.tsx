'use client';

import { CollectionView, gridLayout } from '@mortise/react/collection';
import { useState, type CSSProperties, type ReactNode } from 'react';

export interface Photo {
  readonly id: number;
  readonly title: string;
  readonly src: string;
}

const layout = gridLayout({ minColumnWidth: 96, itemSpacing: 8, lineSpacing: 8, inset: 12 });

const frame: CSSProperties = {
  height: 460,
  border: '1px solid var(--line, #d6d3cb)',
  borderRadius: 10,
  background: 'var(--surface, #fff)',
};
const picture: CSSProperties = { width: '100%', height: '100%', objectFit: 'cover', borderRadius: 8 };

/** Drag a photo, hold a finger on it, or press Space on it and use the arrow keys. */
export function PhotoGrid({
  initialPhotos,
  wiggle = true,
}: {
  initialPhotos: readonly Photo[];
  wiggle?: boolean;
}): ReactNode {
  const [photos, setPhotos] = useState(initialPhotos);

  return (
    <CollectionView
      aria-label="Photos"
      style={frame}
      items={photos}
      getKey={(photo) => photo.id}
      getLabel={(photo) => photo.title}
      layout={layout}
      wiggle={wiggle}
      onReorder={({ items }) => setPhotos(items)}
      renderItem={(photo, { isDragging }) => (
        <img
          src={photo.src}
          alt={photo.title}
          style={{
            ...picture,
            cursor: isDragging ? 'grabbing' : 'grab',
            boxShadow: isDragging ? '0 8px 24px #0006' : 'none',
          }}
        />
      )}
    />
  );
}
