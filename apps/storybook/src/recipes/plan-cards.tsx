'use client';

import { AutoLayout, StackView, View } from '@mortise/react';
import type { CSSProperties, ReactNode } from 'react';

interface Plan {
  name: string;
  about: string;
  price: string;
}

/** In a narrower card, the text would have only a word or two on each line. */
const LEAST_WIDTH = 200;

/** Equal cards whose prices line up, however the text above them wraps. Short of room, they scroll. */
export function PlanCards({ plans, spacing = 12 }: { plans: readonly Plan[]; spacing?: number }): ReactNode {
  return (
    <AutoLayout
      fit="height"
      style={{ overflowX: 'auto', scrollSnapType: 'x proximity' }}
      metrics={{ least: Math.max(0, plans.length * (LEAST_WIDTH + spacing) - spacing) }}
      constraints={[
        'H:|[cards(>=least)]-(0@999)-|',
        'V:|[cards]|',
        // Arranged views take constraints like any other, even with a view in another stack.
        (views) => plans.slice(1).map((_, i) => views[`about${i + 1}`].height.equalTo(views.about0.height)),
      ]}
    >
      <StackView name="cards" distribution="fillEqually" alignment="top" spacing={spacing}>
        {plans.map(({ name, about, price }, i) => (
          <StackView key={name} axis="vertical" spacing={6} style={card}>
            <strong>{name}</strong>
            <View name={`about${i}`} spacingAfter={14} style={{ color: 'var(--muted, #5b5d66)' }}>
              {about}
            </View>
            <span style={{ fontSize: 26, fontWeight: 600 }}>{price}</span>
            <button aria-label={`Choose ${name}`} style={button}>
              Choose
            </button>
          </StackView>
        ))}
      </StackView>
    </AutoLayout>
  );
}

const card: CSSProperties = {
  scrollSnapAlign: 'start',
  padding: 14,
  border: '1px solid var(--line, #d6d3cb)',
  borderRadius: 10,
  background: 'var(--surface, #fff)',
};
const button: CSSProperties = {
  padding: 8,
  border: 0,
  borderRadius: 8,
  background: 'var(--accent, #3b4fd8)',
  color: 'var(--on-accent, #fff)',
  font: 'inherit',
};
