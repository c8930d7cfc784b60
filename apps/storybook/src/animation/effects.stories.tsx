import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import './animation.css';
import { Effects } from './effects.js';
import source from './effects.tsx?raw';
import { throughout } from './play.js';

export default {
  title: 'Animation/Shake, pop and wobble',
  component: Effects,
  args: { duration: 0.6 },
  argTypes: { duration: { control: { type: 'range', min: 0.2, max: 2, step: 0.1 } } },
  decorators: [
    example(
      'The layout sets the frame and framer-motion the transform, so the two add up. Press Move, and shake the card on its way.',
      source,
    ),
  ],
} satisfies Meta<typeof Effects>;

export const Default: StoryObj<typeof Effects> = {
  name: 'Shake, pop and wobble',
  async play({ canvas, userEvent }) {
    const card = canvas.getByTitle('Card');
    const caption = canvas.getByText(/^Pinned/, { selector: '.muted' });
    for (const name of ['Move', 'Shake', 'Pop', 'Wobble'])
      await userEvent.click(canvas.getByRole('button', { name }));
    await throughout(
      () => expect(caption.offsetTop - card.offsetTop).toEqual(near(80)),
      () =>
        expect([boxOf(card).width, boxOf(caption).top - boxOf(card).bottom]).toEqual([near(220), near(8)]),
    );
  },
};
