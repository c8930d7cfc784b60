import { CollectionView, compositionalLayout, gridLayout, shelfLayout } from '@mortise/react/collection';
import type { ReactNode } from 'react';
import { numbers } from './artwork.js';
import { Picture } from './picture.js';

const shared = { inset: 12, itemSpacing: 12, pinHeaders: true };
const LAYOUTS = {
  wide: shelfLayout<number>({
    ...shared,
    itemSize: (_, { available }) => ({ width: Math.min(360, available - 32), height: 170 }),
  }),
  shelf: shelfLayout<number>({ ...shared, itemSize: { width: 110, height: 110 } }),
  grid: gridLayout<number>({ ...shared, minColumnWidth: 72, lineSpacing: 12 }),
};

interface Group {
  readonly key: string;
  readonly kind: keyof typeof LAYOUTS;
  readonly items: number[];
}

function group(key: string, kind: Group['kind'], count: number, place: number): Group {
  return { key, kind, items: numbers(count).map((i) => place * 1000 + i) };
}

const GROUPS = [
  group('Featured', 'wide', 8, 0),
  ...['Highlands', 'Coast', 'Dunes', 'Fjords', 'Downs'].map((key, i) => group(key, 'shelf', 1000, i + 1)),
  group('Everything else', 'grid', 300, 6),
];
const layout = compositionalLayout((_, { kind }: Group) => LAYOUTS[kind]);

export function Shelves({ dir }: { dir: 'ltr' | 'rtl' }): ReactNode {
  return (
    <CollectionView
      aria-label="Library"
      className="surface collection"
      dir={dir}
      sections={GROUPS}
      getKey={(item) => item}
      layout={layout}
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
