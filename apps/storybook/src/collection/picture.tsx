import type { ReactNode } from 'react';
import { artwork } from './artwork.js';
import './collection.css';

export function Picture({ seed, isSelected = false }: { seed: number; isSelected?: boolean }): ReactNode {
  return (
    <img
      className={isSelected ? 'picture selected' : 'picture'}
      src={artwork(seed)}
      alt={`Landscape ${seed + 1}`}
    />
  );
}
