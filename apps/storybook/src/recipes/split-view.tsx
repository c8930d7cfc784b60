'use client';

import {
  useBreakpoint,
  useConstraint,
  useFrame,
  useLayout,
  useStackView,
  useView,
  View,
} from '@mortise/react';
import type { ViewHandle } from '@mortise/react';
import { motion, useMotionValue, type MotionValue } from 'framer-motion';
import { useRef, type CSSProperties, type ReactNode } from 'react';

export function SplitView({ minSidebar = 80, minList = 100, minDetail = 120 }): ReactNode {
  const root = useLayout();
  // A pane collapses when the minimums no longer fit: first the sidebar, then the list.
  const panes = useBreakpoint(root, {
    one: 0,
    two: minList + 1 + minDetail,
    three: minSidebar + 1 + minList + 1 + minDetail,
  });
  const row = useStackView();
  const sidebar = useView('sidebar', { hidden: panes !== 'three' });
  const list = useView('list', { hidden: panes === 'one' });
  const detail = useView('detail', { compressionResistance: 1 });
  const sidebarWidth = useMotionValue(100);
  const listWidth = useMotionValue(140);

  useConstraint([
    row.edges.equalTo(root),
    sidebar.width.atLeast(minSidebar),
    list.width.atLeast(minList),
    detail.width.atLeast(minDetail, { priority: 999 }),
    // Before that, priorities say who shrinks: the detail, then the list, then the sidebar.
    sidebar.width.equalTo(sidebarWidth, { priority: 900 }),
    list.width.equalTo(listWidth, { priority: 800 }),
  ]);

  return (
    <div {...root.props} style={frame}>
      <div {...row.props}>
        <nav {...sidebar.props} style={{ ...pane, background: 'var(--sunken, #ebe9e4)' }}>
          <b>Inbox</b>
          <p>Drafts</p>
          <p>Sent</p>
        </nav>
        {panes === 'three' && <Divider pane={sidebar} width={sidebarWidth} />}
        <section {...list.props} aria-label="Messages" style={pane}>
          <b>Timber is in</b>
          <p>Thursday’s class</p>
          <p>Invoice 204</p>
        </section>
        {panes !== 'one' && <Divider pane={list} width={listWidth} />}
        <article {...detail.props} style={pane}>
          <b>Timber is in</b>
          <p>The ash came this morning. Collect it any day before five.</p>
        </article>
      </div>
    </div>
  );
}

/** It only asks for a width. The constraints decide how much of it the pane gets. */
function Divider({ pane, width }: { pane: ViewHandle; width: MotionValue<number> }): ReactNode {
  const now = useFrame(pane).width;
  const start = useRef(0);

  return (
    <View
      as={motion.div}
      role="separator"
      tabIndex={0}
      aria-label={`Width of the ${pane.name}`}
      aria-orientation="vertical"
      aria-valuenow={now}
      aria-valuetext={`${Math.round(now)} pixels`}
      intrinsicSize={{ width: 1 }}
      hugging={{ horizontal: 1000 }}
      compressionResistance={{ horizontal: 1000 }}
      style={{ zIndex: 1, background: 'var(--line, #d6d3cb)', cursor: 'col-resize', touchAction: 'none' }}
      onPointerDown={(event) => {
        event.preventDefault();
        start.current = now;
      }}
      onPan={(_, { offset }) => width.set(start.current + offset.x)}
      onPanEnd={() => width.set(pane.frame.width)}
      onKeyDown={({ key }) => {
        if (key === 'ArrowLeft' || key === 'ArrowRight') width.set(now + (key === 'ArrowLeft' ? -10 : 10));
      }}
    >
      <div style={{ position: 'absolute', inset: '0 -8px' }} />
    </View>
  );
}

const frame: CSSProperties = {
  height: 320,
  overflow: 'hidden',
  border: '1px solid var(--line, #d6d3cb)',
  borderRadius: 10,
  background: 'var(--surface, #fff)',
};
const pane: CSSProperties = { padding: 12, overflow: 'hidden', fontSize: 14 };
