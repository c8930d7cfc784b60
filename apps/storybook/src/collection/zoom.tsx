import { CollectionView, flowLayout } from '@mortise/react/collection';
import { useState, type ReactNode } from 'react';
import { numbers } from './artwork.js';
import { Picture } from './picture.js';

const items = numbers(51);

export function Zoom({ overview, closeUp }: { overview: number; closeUp: number }): ReactNode {
  const [tapped, setTapped] = useState<number>();
  const [isZoomed, setZoomed] = useState(false);
  const side = isZoomed ? closeUp : overview;

  return (
    <CollectionView
      aria-label="Landscapes"
      className="surface"
      style={{ maxWidth: 380, height: 560, cursor: isZoomed ? 'zoom-out' : 'zoom-in' }}
      items={items}
      getKey={(item) => item}
      layout={flowLayout({
        itemSize: { width: side, height: side },
        itemSpacing: 6,
        lineSpacing: 8,
        inset: 12,
      })}
      // A change of layout turns round the focused cell, which is the one that was just tapped.
      onActivate={(item) => {
        setTapped(item);
        setZoomed(!isZoomed);
      }}
      renderItem={(item) => <Picture seed={item} isSelected={item === tapped} />}
    />
  );
}
