'use client';

import { Spacer, StackView, useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import type { LayoutHandle, ViewHandle } from '@mortise/react';
import { useLayoutAnimation } from '@mortise/react/motion';
import { useState, type CSSProperties, type ReactNode } from 'react';

const RADII = { oval: '50%', rectangle: '0px', rounded: '16px' };

interface Step {
  target: ViewHandle;
  shape: keyof typeof RADII;
  side: 'above' | 'below';
  text: string;
}

/** A screen to be shown round. Any of its views can be a step's target. */
export function CoachMarks({ padding = 8 }: { padding?: number }): ReactNode {
  const [touring, setTouring] = useState(true);
  const root = useLayout();
  const search = useView('search');
  const avatar = useView('avatar');
  const notes = useView('notes');
  const start = useView('start');

  useLayoutAnimation(root, { type: 'spring', duration: 0.5, bounce: 0.15 });
  useVisualFormat(
    [
      'H:|-[search]-16-[avatar(40)]-|',
      'H:|-[notes]-|',
      'H:[start]-|',
      'V:|-[search(40),avatar(40)]-24-[notes]',
      'V:[start]-|',
    ],
    { search, avatar, notes, start },
  );

  const steps: Step[] = [
    { target: avatar, shape: 'oval', side: 'below', text: 'Your account and settings are here.' },
    { target: notes, shape: 'rectangle', side: 'below', text: 'Your latest notes come first.' },
    { target: start, shape: 'rounded', side: 'above', text: 'Take this tour again at any time.' },
  ];

  return (
    <div {...root.props} style={{ ...panel, height: 440, overflow: 'hidden' }}>
      <input
        {...search.props}
        aria-label="Search"
        placeholder="Search"
        style={{ ...panel, padding: '0 12px' }}
      />
      <button {...avatar.props} title="Account" style={{ ...primary, padding: 0, borderRadius: '50%' }}>
        AL
      </button>
      <ul {...notes.props} style={{ padding: '0 0 0 20px', lineHeight: 2 }}>
        <li>Order ash for six chairs</li>
        <li>Sharpen the mortise chisels</li>
        <li>Oil the workbench</li>
      </ul>
      <button {...start.props} style={primary} onClick={() => setTouring(true)}>
        Start the tour
      </button>
      {touring && <Tour root={root} steps={steps} padding={padding} onEnd={() => setTouring(false)} />}
    </div>
  );
}

function Tour(props: { root: LayoutHandle; steps: Step[]; padding: number; onEnd: () => void }): ReactNode {
  const { root, steps, padding, onEnd } = props;
  const [index, setIndex] = useState(0);
  const { target, shape, side, text } = steps[index];
  const isLast = index === steps.length - 1;
  const spotlight = useView('spotlight');
  const bubble = useView('bubble');

  useConstraint([
    spotlight.edges.equalTo(target.edges.inset(-padding)),
    bubble.width.equalTo(240, { priority: 900 }),
    bubble.edges.atMost(root.margins),
    bubble.centerX.equalTo(spotlight.centerX, { priority: 200 }),
    side === 'below'
      ? bubble.top.equalTo(spotlight.bottom.plus(12), { priority: 200 })
      : bubble.bottom.equalTo(spotlight.top.minus(12), { priority: 200 }),
  ]);

  return (
    <>
      <div {...spotlight.props} style={{ ...dimming, borderRadius: RADII[shape] }} />
      <div
        {...bubble.props}
        role="dialog"
        aria-label="Tour"
        style={{ ...panel, padding: 14 }}
        onKeyDown={({ key }) => key === 'Escape' && onEnd()}
      >
        <p aria-live="polite" style={{ margin: '0 0 12px' }}>
          {text}
        </p>
        <StackView alignment="center" spacing={8}>
          <small>
            {index + 1} of {steps.length}
          </small>
          <Spacer />
          <button style={{ ...panel, padding: '8px 14px' }} onClick={onEnd}>
            Skip
          </button>
          <button autoFocus style={primary} onClick={isLast ? onEnd : () => setIndex(index + 1)}>
            {isLast ? 'Done' : 'Next'}
          </button>
        </StackView>
      </div>
    </>
  );
}

const dimming: CSSProperties = {
  boxShadow: '0 0 0 2px #fff, 0 0 0 200vmax rgb(10 12 30 / 0.6)',
  transition: 'border-radius 0.3s',
  pointerEvents: 'none',
};
const panel: CSSProperties = {
  border: '1px solid var(--line, #d6d3cb)',
  borderRadius: 10,
  background: 'var(--surface, #fff)',
  color: 'inherit',
  font: 'inherit',
};
const primary: CSSProperties = {
  ...panel,
  padding: '8px 14px',
  border: '1px solid transparent',
  background: 'var(--accent, #3b4fd8)',
  color: 'var(--on-accent, #fff)',
};
