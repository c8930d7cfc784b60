import { StackView } from '@mortise/react';
import { CollectionView, waterfallLayout } from '@mortise/react/collection';
import type { ReactNode } from 'react';
import { noise, numbers } from './artwork.js';
import { Picture } from './picture.js';

const items = numbers(1000);
const NOTES = [
  'Mist until noon.',
  'The path gives out above the second gate.',
  'Wind from the west, and larks all the way up.',
  'We stopped at the ford for longer than we meant to.',
];

function Card({ item }: { item: number }): ReactNode {
  return (
    <div className="collection-card">
      <div style={{ height: Math.round(70 + noise(item, 1) * 90) }}>
        <Picture seed={item} />
      </div>
      <StackView axis="vertical" spacing={2} style={{ margin: 10 }}>
        <strong>Day {item + 1}</strong>
        <span className="muted">
          {NOTES.filter((_, i) => i === item % 4 || noise(item, i) > 0.8).join(' ')}
        </span>
      </StackView>
    </div>
  );
}

export function Waterfall({ minColumnWidth }: { minColumnWidth: number }): ReactNode {
  return (
    <CollectionView
      aria-label="Walking diary"
      className="surface"
      style={{ height: 540 }}
      items={items}
      getKey={(item) => item}
      layout={waterfallLayout({ minColumnWidth, estimatedItemSize: 220, inset: 12 })}
      renderItem={(item) => <Card item={item} />}
    />
  );
}
