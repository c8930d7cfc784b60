import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import './animation.css';
import { Doors } from './doors.js';
import source from './doors.tsx?raw';
import { throughout } from './play.js';

export default {
  title: 'Animation/Doors',
  component: Doors,
  args: { duration: 0.4 },
  argTypes: { duration: { control: { type: 'range', min: 0.1, max: 3, step: 0.1 } } },
  decorators: [
    example(
      'Opening swaps the constraints that hold the doors at the centre for two that hold them at the edges.',
      source,
    ),
  ],
} satisfies Meta<typeof Doors>;

export const Default: StoryObj<typeof Doors> = {
  name: 'Doors',
  async play({ canvas, userEvent }) {
    const root = canvas.getByTestId('root');
    const [left, right] = [canvas.getByTitle('Left door'), canvas.getByTitle('Right door')];
    const opening = (): number => boxOf(left).right - boxOf(root).left;
    await expect(boxOf(right).left).toEqual(near(boxOf(left).right));
    await userEvent.click(canvas.getByRole('button', { name: 'Open' }));
    await throughout(
      () => expect(boxOf(root).right - boxOf(right).left).toEqual(near(opening())),
      () => expect(opening()).toBe(24),
    );
  },
};
