'use client';

import { CollectionView, flowLayout, type FlowLayoutOptions } from '@mortise/react/collection';
import type { CSSProperties, ReactNode } from 'react';

export interface TagCloudProps {
  readonly tags: readonly string[];
  readonly alignment?: FlowLayoutOptions<string>['alignment'];
}

const frame: CSSProperties = {
  maxHeight: 420,
  border: '1px solid var(--line, #d6d3cb)',
  borderRadius: 10,
  background: 'var(--surface, #fff)',
};

function chip(isSelected: boolean): CSSProperties {
  return {
    padding: '6px 14px',
    borderRadius: 999,
    background: isSelected ? 'var(--accent, #3b4fd8)' : 'var(--sunken, #ebe9e4)',
    color: isSelected ? 'var(--on-accent, #fff)' : 'inherit',
    cursor: 'pointer',
  };
}

/** Each tag is as wide as its text. Click to select, or use the arrow keys and Space. */
export function TagCloud({ tags, alignment = 'leading' }: TagCloudProps): ReactNode {
  return (
    <CollectionView
      aria-label="Tags"
      style={frame}
      items={tags}
      getKey={(tag) => tag}
      layout={flowLayout({
        itemSize: 'auto',
        estimatedItemSize: { width: 90, height: 33 },
        alignment,
        itemSpacing: 8,
        lineSpacing: 8,
        inset: 12,
      })}
      selectionMode="multiple"
      renderItem={(tag, { isSelected }) => <span style={chip(isSelected)}>{tag}</span>}
    />
  );
}
