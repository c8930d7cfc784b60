import type { Decorator } from '@storybook/react-vite';
import { useRef, useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import './resizable.css';

interface ResizableProps {
  readonly width: number;
  readonly min?: number;
  readonly children: ReactNode;
}

const KEY_STEPS: Record<string, number> = { ArrowLeft: -20, ArrowDown: -20, ArrowRight: 20, ArrowUp: 20 };

/** A box with a grip that changes its width, by pointer or arrow keys. Its children do not render for that. */
export function Resizable({ width: initial, min = 200, children }: ResizableProps): ReactNode {
  const [{ width, max }, setSize] = useState({ width: initial, max: initial });
  const box = useRef<HTMLDivElement>(null);
  const grabbedAt = useRef(0);

  function resize(next: (width: number) => number): void {
    const { offsetWidth = width, parentElement } = box.current ?? {};
    const room = parentElement ? parseFloat(getComputedStyle(parentElement).width) : max;
    setSize({ width: Math.round(Math.min(room, Math.max(min, next(offsetWidth)))), max: room });
  }

  function grab(event: PointerEvent): void {
    event.currentTarget.setPointerCapture(event.pointerId);
    grabbedAt.current = event.clientX - (box.current?.offsetWidth ?? 0);
  }

  function drag({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (currentTarget.hasPointerCapture(pointerId)) resize(() => clientX - grabbedAt.current);
  }

  function step(event: KeyboardEvent): void {
    if (!(event.key in KEY_STEPS)) return;
    event.preventDefault();
    resize((now) => now + KEY_STEPS[event.key]);
  }

  return (
    <div className="resizable">
      <div ref={box} data-testid="resizable" style={{ width }}>
        {children}
        <div
          className="resizable-grip"
          role="slider"
          tabIndex={0}
          aria-label="Width"
          aria-valuemin={min}
          aria-valuemax={max}
          aria-valuenow={width}
          title="Drag to resize"
          onFocus={() => resize((now) => now)}
          onPointerDown={grab}
          onPointerMove={drag}
          onKeyDown={step}
        />
      </div>
    </div>
  );
}

export function resizable(width: number, min?: number): Decorator {
  return (Story) => (
    <Resizable width={width} min={min}>
      <Story />
    </Resizable>
  );
}
