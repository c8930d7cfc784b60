'use client';

import { AutoLayout, StackView, View } from '@mortise/react';
import { motion } from 'framer-motion';
import type { CSSProperties, ReactNode } from 'react';

export type ScreenState = 'loading' | 'empty' | 'error' | 'content';

const NOTICES = {
  empty: {
    title: 'No orders yet',
    text: 'When someone buys a chair, it will show up here.',
    action: 'Refresh',
  },
  error: {
    title: 'Could not load orders',
    text: 'Check your connection, then try again.',
    action: 'Try again',
  },
};
const ORDERS = ['Six ash chairs', 'Walnut side table', 'Oak bookcase', 'Elm stool'];

export function ScreenStates({ state, onReload }: { state: ScreenState; onReload: () => void }): ReactNode {
  const notice = (state === 'empty' || state === 'error') && NOTICES[state];

  return (
    <AutoLayout
      style={screen}
      aria-busy={state === 'loading'}
      // Every state's constraints are listed once. Each is live only while its views are mounted.
      constraints={[
        'H:|-[title]-|',
        'V:|-[title]',
        'H:|[orders]|',
        'V:[title]-12-[orders]|',
        ({ root, title, spinner, notice }) => [
          spinner.size.equalTo(32),
          spinner.center.equalTo(root),
          notice.width.equalTo(260, { priority: 900 }),
          notice.edges.atMost(root.margins),
          notice.top.atLeast(title.bottom),
          notice.center.equalTo(root, { priority: 200 }),
        ],
      ]}
    >
      <View name="title" as="h2" style={{ fontSize: 20 }}>
        Orders
      </View>
      {state === 'loading' && (
        <View
          name="spinner"
          as={motion.div}
          role="progressbar"
          aria-label="Loading"
          style={ring}
          animate={{ rotate: 360 }}
          transition={{ duration: 1, ease: 'linear', repeat: Infinity }}
        />
      )}
      {notice && (
        <StackView
          name="notice"
          role={state === 'error' ? 'alert' : 'status'}
          axis="vertical"
          alignment="center"
          spacing={6}
          style={{ textAlign: 'center' }}
        >
          <strong>{notice.title}</strong>
          <View spacingAfter={16} style={{ color: 'var(--muted, #5b5d66)' }}>
            {notice.text}
          </View>
          <button style={button} onClick={onReload}>
            {notice.action}
          </button>
        </StackView>
      )}
      {state === 'content' && (
        <View
          name="orders"
          as="ul"
          style={{ padding: 0, overflowY: 'auto' }}
          hugging={1}
          compressionResistance={1}
        >
          {ORDERS.map((order) => (
            <li key={order} style={{ padding: '12px 20px', borderTop: line }}>
              {order}
            </li>
          ))}
        </View>
      )}
    </AutoLayout>
  );
}

const line = '1px solid var(--line, #d6d3cb)';
const accent = 'var(--accent, #3b4fd8)';
const screen: CSSProperties = {
  height: 380,
  border: line,
  borderRadius: 10,
  background: 'var(--surface, #fff)',
};
const ring: CSSProperties = {
  border: `3px solid ${accent}`,
  borderTopColor: 'transparent',
  borderRadius: '50%',
};
const button: CSSProperties = {
  padding: '8px 14px',
  border: 0,
  borderRadius: 8,
  background: accent,
  color: 'var(--on-accent, #fff)',
  font: 'inherit',
};
