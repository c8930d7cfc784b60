import { simulateKeyboard, type SimulatedKeyboard } from '@mortise/react/testing';
import type { ArgTypes } from '@storybook/react-vite';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { Keys } from './keys.js';
import './phone.css';

export interface PhoneArgs {
  /** `auto` uses the real keyboard on a touch device, and the simulated one elsewhere. */
  keyboard: 'auto' | 'simulated' | 'real';
  keyboardHeight: number;
}

/** What the examples need above the keyboard. */
const LEAST_ROOM = 280;

export const phoneArgs: PhoneArgs = { keyboard: 'auto', keyboardHeight: 240 };

export const phoneControls: ArgTypes<PhoneArgs> = {
  keyboard: { control: 'inline-radio', options: ['auto', 'simulated', 'real'] },
  keyboardHeight: { control: { type: 'range', min: 180, max: 320 } },
};

/** A phone's screen, whose keyboard comes up when a field in it has the focus. */
export function Phone({
  keyboard,
  keyboardHeight,
  children,
}: PhoneArgs & { children: ReactNode }): ReactNode {
  const real = keyboard === 'auto' ? matchMedia('(pointer: coarse)').matches : keyboard === 'real';
  const screen = useRef<HTMLDivElement>(null);
  const simulated = useRef<SimulatedKeyboard>(null);
  useLayoutEffect(() => {
    if (real || screen.current === null) return;
    simulated.current = simulateKeyboard({
      screen: screen.current,
      height: keyboardHeight,
      followsFocus: true,
    });
    return simulated.current.restore;
  }, [real, keyboardHeight]);

  return (
    <div className={real ? 'phone real' : 'phone'}>
      <div
        ref={screen}
        className="phone-screen"
        data-testid="screen"
        style={real ? undefined : { minHeight: keyboardHeight + LEAST_ROOM }}
      >
        {children}
        {!real && <Keys height={keyboardHeight} onDismiss={() => simulated.current?.hide()} />}
      </div>
    </div>
  );
}
