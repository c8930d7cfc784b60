import { useRef } from 'react';
import { useClientLayoutEffect } from '../layout/use-commit.js';
import { Lift, type LiftOptions } from './lift.js';
import { keyboardFrame, watchKeyboard } from './state/keyboard-store.js';
import { watchResize } from './watch-resize.js';

export interface AvoidanceOptions extends LiftOptions {
  readonly enabled: boolean;
  readonly duration: number;
  /** The room to leave above the keyboard. */
  readonly gap: () => number;
}

/** Keeps an element padded or shifted by its overlap, without rendering. */
export function useAvoidance(element: Element | null, options: AvoidanceOptions): void {
  const { enabled, behavior, safeArea } = options;
  const latest = useRef(options);
  const refresh = useRef<() => void>(undefined);
  useClientLayoutEffect(() => {
    latest.current = options;
    refresh.current?.();
  });
  useClientLayoutEffect(() => {
    if (element === null || !enabled) return;
    const lift = new Lift(element, { behavior, safeArea });
    let height: number | undefined;
    const update = (): void => {
      // What follows a scroll or a pan must keep up with it, so only a new keyboard is animated.
      const animates = height !== undefined && height !== keyboardFrame().height;
      height = keyboardFrame().height;
      lift.update(latest.current.gap(), animates ? latest.current.duration : 0);
    };
    const stops = [watchKeyboard(update), watchResize(element, update)];
    refresh.current = update;
    update();
    return () => {
      refresh.current = undefined;
      for (const stop of stops) stop();
      lift.release();
    };
  }, [element, enabled, behavior, safeArea]);
}
