import { useConstraint, useLayout, useView, useVisualFormat } from '@mortise/react';
import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ReactNode } from 'react';
import { expect } from 'storybook/test';
import { rectOf } from '../kit/rects.js';

function TwoPanes({ purpleHeight }: { purpleHeight: number }): ReactNode {
  const root = useLayout();
  const red = useView('red');
  const purple = useView('purple');

  useVisualFormat(['H:|[red]|', 'H:|[purple]|', 'V:|[red(>=80)][purple]|'], { red, purple });
  useConstraint(purple.height.equalTo(purpleHeight, { priority: 750 }));

  return (
    <div ref={root.ref} data-testid="root" style={{ width: 320, height: 480 }}>
      <div ref={red.ref} data-testid="red" style={{ background: 'var(--red)' }} />
      <div ref={purple.ref} data-testid="purple" style={{ background: 'var(--purple)' }} />
    </div>
  );
}

export default {
  title: 'Layout/Two panes',
  component: TwoPanes,
  args: { purpleHeight: 200 },
  argTypes: { purpleHeight: { control: { type: 'range', min: 0, max: 480 } } },
} satisfies Meta<typeof TwoPanes>;

export const Default: StoryObj<typeof TwoPanes> = {
  name: 'Two panes',
  async play({ canvas }) {
    await expect(rectOf(canvas.getByTestId('purple'), canvas.getByTestId('root'))).toEqual([
      0, 280, 320, 200,
    ]);
  },
};
