import type { Constraint, InsetGuide } from '@mortise/core';
import {
  keyboardFrame,
  keyboardPan,
  readKeyboardTop,
  watchKeyboard,
} from '../../../keyboard/state/keyboard-store.js';
import { readExtent } from '../../../keyboard/state/read-extent.js';
import type { DomLayout, LiveGuide } from '../model/dom-layout.js';

type Edge = 'top' | 'bottom';

/** Just short of required: a guide gives way where required constraints leave it no room. */
const FIRM = 999.9;

/** A layout that is only as tall as its content gives the keyboard its slack, but is not squeezed. */
const GENTLE = 500;

/** How much of the root the keyboard puts out of sight at one edge, in the root's own pixels. */
function readHidden(layout: DomLayout, edge: Edge): number {
  if (!keyboardFrame().isOpen) return 0;
  const { box, size } = layout.container;
  const { top, scale } = readExtent(layout.node.element);
  const height = size.height ?? 0;
  const line = edge === 'top' ? keyboardPan().y : readKeyboardTop();
  const above = (line - top) / scale - box.border.top - box.padding.top;
  return layout.round(Math.min(height, Math.max(0, edge === 'top' ? above : height - above)));
}

/** Keeps a constraint's constant at the depth that is hidden at an edge, or else at the safe area's inset there. */
export function followHiddenBand(
  layout: DomLayout,
  edge: Edge,
  depth: Constraint,
  safe: InsetGuide,
): Omit<LiveGuide, 'item'> {
  const { container } = layout;
  let hidden = 0;
  let rest = 0;
  let keyboardHeight = keyboardFrame().height;
  const setFitting = (fitting: boolean): void => {
    const lifted = !fitting && hidden > rest;
    depth.constant = lifted ? hidden : rest;
    depth.priority = lifted && container.fit && container.imposed === undefined ? GENTLE : FIRM;
  };
  const stop = watchKeyboard(() => {
    // What follows a scroll or a pan must keep up with it, so only a new keyboard is animated.
    const cause = keyboardFrame().height === keyboardHeight ? 'live' : 'guide';
    keyboardHeight = keyboardFrame().height;
    if (readHidden(layout, edge) !== hidden) layout.invalidate(cause);
  });
  depth.priority = FIRM;
  return {
    read(): void {
      hidden = readHidden(layout, edge);
      rest = safe.insets[edge];
      setFitting(false);
    },
    setFitting,
    dispose: stop,
  };
}
