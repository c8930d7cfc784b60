import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { example } from '../kit/example.js';
import { boxOf, near, rectOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { AdaptiveCard } from './adaptive-card.js';
import source from './adaptive-card.tsx?raw';

export default {
  title: 'Stack views/Adaptive card',
  component: AdaptiveCard,
  args: { breakpoint: 440 },
  argTypes: { breakpoint: { control: { type: 'range', min: 360, max: 700 } } },
  decorators: [
    resizable(580, 240),
    example(
      'Three nested stacks. Drag the grip to the left and the outer one turns from a row into a column, keeping its elements and their focus.',
      source,
    ),
  ],
} satisfies Meta<typeof AdaptiveCard>;

export const Default: StoryObj<typeof AdaptiveCard> = {
  name: 'Adaptive card',
  async play({ args, canvas }) {
    const box = canvas.getByTestId('resizable');
    const photo = canvas.getByAltText('Mountains at dusk');
    const title = canvas.getByText('Ridge cabin');
    await atWidth(box, args.breakpoint + 62, async () => {
      await expect(boxOf(photo).width).toEqual(near((args.breakpoint + 20) * 0.4));
      await expect(boxOf(title).left).toEqual(near(boxOf(photo).right + 16));
    });
    await atWidth(box, 282, async () => {
      await expect(rectOf(photo, box)).toEqual([21, 21, 240, 150]);
      await expect(rectOf(title, box).slice(0, 2)).toEqual([21, 21 + 150 + 16]);
    });
  },
};
