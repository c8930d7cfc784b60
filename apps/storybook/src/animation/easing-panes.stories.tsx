import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent } from 'storybook/test';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import './animation.css';
import { EasingPanes } from './easing-panes.js';
import source from './easing-panes.tsx?raw';
import { throughout } from './play.js';

export default {
  title: 'Animation/Easing panes',
  component: EasingPanes,
  args: { type: 'tween', duration: 0.8 },
  argTypes: {
    type: { control: 'inline-radio', options: ['tween', 'spring'] },
    duration: { control: { type: 'range', min: 0.1, max: 3, step: 0.1 } },
  },
  decorators: [
    example(
      'Move the slider, and the panes ease after it. Press Reverse while they move: they turn back from where they are, and never part.',
      source,
    ),
  ],
} satisfies Meta<typeof EasingPanes>;

export const Default: StoryObj<typeof EasingPanes> = {
  name: 'Easing panes',
  async play({ canvas, userEvent }) {
    const [red, purple] = [canvas.getByTitle('Red'), canvas.getByTitle('Purple')];
    const touching = (): unknown => expect(boxOf(red).bottom).toEqual(near(boxOf(purple).top));
    await fireEvent.change(canvas.getByRole('slider'), { target: { value: 260 } });
    await throughout(touching, () => expect(boxOf(purple).height).toBeGreaterThan(120));
    await userEvent.click(canvas.getByRole('button', { name: 'Reverse' }));
    await throughout(touching, () => expect(boxOf(purple).height).toBe(100));
  },
};
