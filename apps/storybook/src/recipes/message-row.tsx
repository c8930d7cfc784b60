'use client';

import { StackView, View } from '@mortise/react';
import type { CSSProperties, ReactNode } from 'react';

interface MessageRowProps {
  sender: string;
  time: string;
  preview: string;
  unread: number;
}

/** The name and the preview take the spare room, and are the first to give it up. */
const flexible = { hugging: { horizontal: 1 }, compressionResistance: { horizontal: 1 } };

export function MessageRow({ sender, time, preview, unread }: MessageRowProps): ReactNode {
  return (
    <StackView alignment="center" spacing={12} style={card}>
      <div aria-hidden style={avatar}>
        {sender[0]}
      </div>
      <StackView axis="vertical" spacing={2}>
        <StackView alignment="firstBaseline" spacing={8}>
          <View as="strong" {...flexible} style={oneLine}>
            {sender}
          </View>
          <small style={muted}>{time}</small>
        </StackView>
        <StackView alignment="center" spacing={8}>
          <View {...flexible} style={{ ...oneLine, ...muted }}>
            {preview}
          </View>
          <View as="small" hidden={unread === 0} style={badge}>
            {unread} new
          </View>
        </StackView>
      </StackView>
    </StackView>
  );
}

const filled: CSSProperties = { background: 'var(--accent, #3b4fd8)', color: 'var(--on-accent, #fff)' };
const avatar: CSSProperties = {
  ...filled,
  width: 44,
  borderRadius: 22,
  fontSize: 20,
  lineHeight: '44px',
  textAlign: 'center',
};
const badge: CSSProperties = { ...filled, padding: '0 8px', borderRadius: 10 };
const muted: CSSProperties = { color: 'var(--muted, #5b5d66)' };
const oneLine: CSSProperties = { overflow: 'hidden', textOverflow: 'ellipsis', whiteSpace: 'nowrap' };
const card: CSSProperties = {
  padding: 12,
  border: '1px solid var(--line, #d6d3cb)',
  borderRadius: 10,
  background: 'var(--surface, #fff)',
};
