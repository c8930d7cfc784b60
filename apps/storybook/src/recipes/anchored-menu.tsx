'use client';

import { useConstraint, useFrame, useGuide, useLayout, useStackView, useView } from '@mortise/react';
import type { Frame, LayoutHandle } from '@mortise/react';
import { useEffect, useState, type CSSProperties, type ReactNode } from 'react';

const MARGIN = 8;
const GAP = 10;

interface AnchoredMenuProps {
  actions: readonly string[];
  onAction?: (action: string, selectedText: string) => void;
  children: ReactNode;
}

/** Shows a menu above whatever text is selected in its children, or below it if there is no room. */
export function AnchoredMenu({ actions, onAction, children }: AnchoredMenuProps): ReactNode {
  const root = useLayout({ margins: MARGIN });
  const selected = useSelectionFrame(root);
  const selection = useGuide('selection');
  const menu = useStackView({ name: 'menu' });
  const arrow = useView('arrow');
  // Constraints cannot say "this or that", so the side is chosen here.
  const { height } = useFrame(menu);
  const above = selected !== null && selected.y >= MARGIN + height + GAP;

  useConstraint(
    selected && [
      selection.left.equalTo(root.left.plus(selected.x)),
      selection.top.equalTo(root.top.plus(selected.y)),
      selection.size.equalTo(selected),

      // Staying inside is required, and the place by the selection is only a wish.
      menu.edges.atMost(root.margins),
      menu.centerX.equalTo(selection.centerX, { priority: 200 }),
      above
        ? menu.bottom.equalTo(selection.top.minus(GAP), { priority: 200 })
        : menu.top.equalTo(selection.bottom.plus(GAP), { priority: 200 }),

      arrow.size.equalTo(10),
      arrow.centerY.equalTo(above ? menu.bottom : menu.top),
      arrow.left.atLeast(menu.left.plus(10)),
      arrow.right.atMost(menu.right.minus(10)),
      arrow.centerX.equalTo(selection.centerX, { priority: 100 }),
    ],
  );

  return (
    <div {...root.props} style={page}>
      <article tabIndex={0} style={scroller}>
        {children}
      </article>
      {selected && (
        <>
          <div {...arrow.props} style={{ background: ink, rotate: '45deg' }} />
          <div
            {...menu.props}
            role="group"
            aria-label="Selection"
            style={{ background: ink, borderRadius: 8 }}
          >
            {actions.map((action) => (
              <button
                key={action}
                style={item}
                onMouseDown={(event) => event.preventDefault()}
                onClick={() => {
                  onAction?.(action, String(getSelection()));
                  getSelection()?.removeAllRanges();
                }}
              >
                {action}
              </button>
            ))}
          </div>
        </>
      )}
    </div>
  );
}

/** Where the selected text is in the layout, if there is any. */
function useSelectionFrame(root: LayoutHandle): Frame | null {
  const [frame, setFrame] = useState<Frame | null>(null);
  useEffect(() => {
    const { element } = root;
    if (!element) return;
    const update = (): void => {
      const selection = getSelection();
      const range = selection?.type === 'Range' ? selection.getRangeAt(0) : null;
      if (!range || !element.contains(range.commonAncestorContainer)) return setFrame(null);
      const { x, y, width, height } = range.getBoundingClientRect();
      const origin = element.getBoundingClientRect();
      setFrame({ x: x - origin.x, y: y - origin.y, width, height });
    };
    update();
    const events = ['selectionchange', 'scroll', 'resize'];
    for (const type of events) addEventListener(type, update, true);
    return () => events.forEach((type) => removeEventListener(type, update, true));
  }, [root]);
  return frame;
}

const ink = 'var(--text, #1f2024)';
const page: CSSProperties = {
  height: 360,
  borderRadius: 10,
  background: 'var(--surface, #fff)',
  boxShadow: '0 0 0 1px var(--line, #d6d3cb)',
};
const scroller: CSSProperties = {
  boxSizing: 'border-box',
  height: '100%',
  padding: '44px 20px 8px',
  overflowY: 'auto',
  lineHeight: 1.7,
};
const item: CSSProperties = {
  padding: '8px 12px',
  border: 0,
  background: 'none',
  color: 'var(--surface, #fff)',
  font: 'inherit',
  cursor: 'pointer',
  userSelect: 'none',
};
