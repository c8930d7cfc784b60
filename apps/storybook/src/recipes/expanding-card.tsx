'use client';

import { useLayout, useView, useVisualFormat } from '@mortise/react';
import { useLayoutScrub } from '@mortise/react/motion';
import { motion, type PanInfo } from 'framer-motion';
import { useState, type CSSProperties, type ReactNode } from 'react';

/** How far a finger goes to open it fully. */
const TRAVEL = 200;

/** A row that a drag turns into a full card. Let go, and it finishes or goes back. */
export function ExpandingCard({ title, children }: { title: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(false);
  const root = useLayout({ fit: 'height', margins: 12 });
  const cover = useView('cover');
  const heading = useView('heading');
  const toggle = useView('toggle', { hugging: 251, compressionResistance: 751 });
  const text = useView('text');
  const views = { cover, heading, toggle, text };

  useVisualFormat(['H:[heading]-[toggle]-|', 'H:|-[text]-|'], views);
  const scrub = useLayoutScrub(
    [
      ['H:|-[cover(56)]-12-[heading]', 'V:|-[cover(56)]-|', 'V:[cover]-12-[text]'],
      [heading.centerY.equalTo(cover.centerY), toggle.centerY.equalTo(cover.centerY)],
    ],
    [
      ['H:|[cover]|', 'H:|-[heading]', 'V:|[cover(180)]-16-[heading]-12-[text]-16-|'],
      toggle.centerY.equalTo(heading.centerY),
    ],
    { views },
  );
  const { progress } = scrub;

  function settle(opens: boolean): void {
    setOpen(opens);
    if (opens) scrub.finish();
    else scrub.revert();
  }

  function drag(_: unknown, { delta }: PanInfo): void {
    progress.set(Math.min(1, Math.max(0, progress.get() + delta.y / TRAVEL)));
  }

  return (
    <article {...root.props} style={card}>
      <h2 {...heading.props} style={{ fontSize: 17 }}>
        {title}
      </h2>
      <button {...toggle.props} aria-expanded={open} style={button} onClick={() => settle(!open)}>
        Details
      </button>
      <motion.div {...text.props} style={{ opacity: progress }} aria-hidden={!open}>
        {children}
      </motion.div>
      <motion.div
        {...cover.props}
        title="Drag to open or close"
        style={picture}
        onPan={drag}
        onPanEnd={(_, { velocity }) => settle(progress.get() + (velocity.y * 0.2) / TRAVEL > 0.5)}
      />
    </article>
  );
}

const card: CSSProperties = {
  maxWidth: 390,
  overflow: 'clip',
  borderRadius: 12,
  background: 'var(--surface, #fff)',
  boxShadow: '0 0 0 1px var(--line, #d6d3cb)',
};
const picture: CSSProperties = {
  borderRadius: 12,
  background:
    'radial-gradient(circle at 70% 35%, #ffe9b0 12%, transparent 13%), linear-gradient(#5b6ee8, #f29a7e)',
  cursor: 'ns-resize',
  touchAction: 'none',
  userSelect: 'none',
};
const button: CSSProperties = {
  padding: '6px 12px',
  border: 0,
  borderRadius: 16,
  background: 'var(--sunken, #ebe9e4)',
  color: 'inherit',
  font: 'inherit',
  cursor: 'pointer',
};
