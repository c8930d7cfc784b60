'use client';

import { useConstraint, useLayout, useStackView, useView } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { motion, useMotionValue } from 'framer-motion';
import { useId, useState, type CSSProperties, type ReactNode } from 'react';

interface SegmentedControlProps {
  label: string;
  options: readonly string[];
  onChange?: (option: string) => void;
}

export function SegmentedControl({ label, options, onChange }: SegmentedControlProps): ReactNode {
  const name = useId();
  const [selected, setSelected] = useState(0);
  const [dragging, setDragging] = useState(false);
  const dragged = useMotionValue(0);

  const root = useLayout({ fit: 'height', margins: 3 });
  const row = useStackView({ distribution: 'fillEqually' });
  const indicator = useView('indicator');
  const segment = row.width.times(1 / options.length);
  const home = row.left.plus(segment.times(selected));

  useLayoutAnimation(root, { type: 'spring', duration: 0.35, bounce: 0.2 });
  useConstraint([
    row.edges.equalTo(root.margins),
    indicator.size.equalTo({ width: segment, height: row.height }),
    // The indicator follows the finger, but staying in the track comes first.
    indicator.edges.atMost(row),
    indicator.left.equalTo(dragging ? home.plus(dragged) : home, { priority: 750 }),
  ]);

  function select(index: number): void {
    setSelected(index);
    if (index !== selected) onChange?.(options[index]);
  }

  function drop(): void {
    select(Math.round((indicator.frame.x - row.frame.x) / indicator.frame.width));
    setDragging(false);
  }

  return (
    <motion.div
      {...root.props}
      role="radiogroup"
      aria-label={label}
      dir="ltr"
      style={track}
      onPanStart={() => setDragging(true)}
      onPan={(_, { offset }) => dragged.set(offset.x)}
      onPanEnd={drop}
    >
      <div {...indicator.props} style={thumb} />
      <div {...row.props}>
        {options.map((option, index) => (
          <label key={option} style={text}>
            <input
              type="radio"
              name={name}
              checked={index === selected}
              style={radio}
              onChange={() => select(index)}
            />
            {option}
          </label>
        ))}
      </div>
    </motion.div>
  );
}

const track: CSSProperties = {
  borderRadius: 11,
  background: 'var(--sunken, #ebe9e4)',
  touchAction: 'pan-y',
  userSelect: 'none',
};
const thumb: CSSProperties = {
  borderRadius: 8,
  background: 'light-dark(#fff, #4a4d59)',
  boxShadow: '0 0 0 1px var(--line, #d6d3cb), 0 1px 4px rgb(0 0 0 / 0.15)',
};
const text: CSSProperties = {
  position: 'relative',
  padding: '8px 4px',
  overflow: 'hidden',
  textAlign: 'center',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
};
// A real radio button covers each segment, for the arrow keys and the focus ring.
const radio: CSSProperties = {
  appearance: 'none',
  position: 'absolute',
  inset: 0,
  width: '100%',
  height: '100%',
  margin: 0,
  borderRadius: 8,
  outlineOffset: -2,
  cursor: 'pointer',
};
