'use client';

import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import { useLayoutAnimation, withLayoutAnimation } from '@mortise/react/motion';
import { motion, useMotionValue, type PanInfo } from 'framer-motion';
import { useState, type CSSProperties, type KeyboardEvent, type ReactNode } from 'react';

interface BottomSheetProps {
  title: string;
  /** The heights that it rests at, as rising shares of the screen's. */
  detents?: readonly number[];
  children: ReactNode;
}

const SPRING = { type: 'spring', stiffness: 380, damping: 36 } as const;
const KEYS: Record<string, number> = { ArrowUp: 1, ArrowRight: 1, ArrowDown: -1, ArrowLeft: -1 };

export function BottomSheet({ title, detents = [0.2, 0.5, 0.9], children }: BottomSheetProps): ReactNode {
  const [chosen, setChosen] = useState(0);
  const detent = Math.min(chosen, detents.length - 1);
  const dragged = useMotionValue(0);
  const root = useLayout();
  const sheet = useView('sheet', { compressionResistance: 1 });
  const badge = useView('badge');

  useLayoutAnimation(root, SPRING);
  useVisualFormat(['H:|[sheet]|', 'V:|-(>=16)-[sheet(>=64)]|', 'H:[badge]-12-|'], { sheet, badge });
  useConstraint([
    // The finger only asks for a height, so the limits above hold however far it goes.
    sheet.height.equalTo(root.height.times(detents[detent]).minus(dragged), { priority: 750 }),
    // The badge rides on the sheet, until it would leave the lower two thirds.
    badge.bottom.equalTo(sheet.top.minus(12), { priority: 500 }),
    badge.top.atLeast(root.top.plus(root.height.times(1 / 3))),
  ]);

  function release(_: unknown, { velocity }: PanInfo): void {
    const heights = detents.map((share) => share * root.frame.height);
    const misses = heights.map((height) => Math.abs(sheet.frame.height - velocity.y * 0.2 - height));
    const nearest = misses.indexOf(Math.min(...misses));
    const towards = velocity.y * Math.sign(sheet.frame.height - heights[nearest]);
    withLayoutAnimation(
      () => {
        dragged.set(0);
        setChosen(nearest);
      },
      { ...SPRING, velocity: towards },
    );
  }

  function step(event: KeyboardEvent): void {
    if (!(event.key in KEYS)) return;
    event.preventDefault();
    setChosen(Math.max(0, detent + KEYS[event.key]));
  }

  return (
    <div {...root.props} style={screen}>
      <div {...badge.props} style={pill}>
        18 °C
      </div>
      <section {...sheet.props} aria-label={title} style={paper}>
        <motion.div
          role="slider"
          tabIndex={0}
          aria-label="Sheet height"
          aria-orientation="vertical"
          aria-valuenow={Math.round(detents[detent] * 100)}
          style={header}
          onPan={(_, { offset }) => dragged.set(offset.y)}
          onPanEnd={release}
          onKeyDown={step}
        >
          <div style={grabber} />
          {title}
        </motion.div>
        <div tabIndex={0} style={{ overflowY: 'auto', padding: '0 16px' }}>
          {children}
        </div>
      </section>
    </div>
  );
}

const line = 'var(--line, #d6d3cb)';
const surface = 'var(--surface, #fff)';
const screen: CSSProperties = {
  height: 500,
  maxWidth: 390,
  overflow: 'clip',
  borderRadius: 16,
  background: `radial-gradient(${line} 1.5px, transparent 0) 0 0 / 20px 20px var(--sunken, #ebe9e4)`,
  boxShadow: `0 0 0 1px ${line}`,
};
const paper: CSSProperties = {
  display: 'flex',
  flexDirection: 'column',
  borderRadius: '16px 16px 0 0',
  background: surface,
  boxShadow: '0 -2px 16px rgb(0 0 0 / 0.16)',
};
const header: CSSProperties = {
  padding: '8px 16px',
  borderRadius: 'inherit',
  outlineOffset: -2,
  fontSize: 18,
  fontWeight: 600,
  cursor: 'grab',
  touchAction: 'none',
  userSelect: 'none',
};
const grabber: CSSProperties = {
  width: 36,
  height: 5,
  margin: '0 auto 8px',
  borderRadius: 3,
  background: line,
};
const pill: CSSProperties = { padding: '6px 12px', borderRadius: 16, background: surface };
