'use client';

import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import { motion, useScroll, useTransform } from 'framer-motion';
import { useRef, type CSSProperties, type ReactNode } from 'react';

interface ParallaxHeaderProps {
  /** What the picture does as the header closes. */
  mode?: 'fill' | 'center' | 'top' | 'bottom';
  height?: number;
  minHeight?: number;
}

export function ParallaxHeader({
  mode = 'center',
  height = 150,
  minHeight = 20,
}: ParallaxHeaderProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const { scrollY } = useScroll({ container: scroller });
  // From 1 when the header is open to 0 when it is closed.
  const progress = useTransform(scrollY, [0, height - minHeight], [1, 0]);
  const percent = useTransform(progress, (value) => `${Math.round(value * 100)}% open`);

  const root = useLayout();
  const header = useView('header');
  const picture = useView('picture');

  useVisualFormat(['H:|[header]|', 'V:|[header]', 'H:|[picture]|'], { header, picture });
  useConstraint([
    // A motion value can be a constant, so scrolling renders nothing.
    header.height.plus(scrollY).equalTo(height, { priority: 999 }),
    header.height.atLeast(minHeight),
    picture.height.equalTo(mode === 'fill' ? header.height : height),
    mode === 'top' && picture.top.equalTo(header.top),
    mode === 'bottom' && picture.bottom.equalTo(header.bottom),
    (mode === 'center' || mode === 'fill') && picture.centerY.equalTo(header.centerY),
  ]);

  return (
    <div {...root.props} style={screen}>
      <div
        ref={scroller}
        role="region"
        aria-label="Walks"
        tabIndex={0}
        style={{ height: '100%', overflowY: 'auto' }}
      >
        <div style={{ height }} />
        {Array.from({ length: 20 }, (_, index) => (
          <div key={index} style={row}>
            Day {index + 1}: {8 + ((index * 7) % 13)} km
          </div>
        ))}
      </div>
      <header {...header.props} style={{ position: 'relative', overflow: 'hidden', pointerEvents: 'none' }}>
        <div {...picture.props} role="img" aria-label="Sunset" style={sunset}>
          <motion.b style={{ opacity: progress, fontSize: 24 }}>The coast path</motion.b>
        </div>
        <motion.small style={badge}>{percent}</motion.small>
      </header>
    </div>
  );
}

const line = '1px solid var(--line, #d6d3cb)';
const screen: CSSProperties = {
  height: 440,
  overflow: 'hidden',
  border: line,
  borderRadius: 10,
  background: 'var(--surface, #fff)',
};
const row: CSSProperties = { padding: '12px 16px', borderBottom: line };
const badge: CSSProperties = {
  position: 'absolute',
  right: 0,
  padding: '0 10px',
  borderTopLeftRadius: 8,
  background: '#272a68',
  bottom: 0,
  color: '#fff',
  lineHeight: '20px',
};
const sunset: CSSProperties = {
  display: 'grid',
  placeContent: 'center',
  color: '#fff',
  background: `linear-gradient(transparent 72%, #272a68 72%),
    radial-gradient(circle at 18% 68%, #ffe3a8 26px, transparent 27px),
    linear-gradient(#3b3fa8, #b0508a 60%, #e88a62 72%)`,
};
