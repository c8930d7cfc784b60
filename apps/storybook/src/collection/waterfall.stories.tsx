import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { Waterfall } from './waterfall.js';
import source from './waterfall.tsx?raw';

export default {
  title: 'Collection view/Waterfall',
  component: Waterfall,
  args: { minColumnWidth: 150 },
  argTypes: { minColumnWidth: { control: { type: 'range', min: 110, max: 300, step: 1 } } },
  decorators: [
    example(
      'Each card is as tall as its picture and its stack of text, and goes at the end of the shortest column.',
      source,
    ),
  ],
} satisfies Meta<typeof Waterfall>;

export const Default: StoryObj<typeof Waterfall> = {
  name: 'Waterfall',
  async play({ canvas }) {
    await eventually(async () => {
      const cards = canvas.getAllByRole('row').map(boxOf);
      const [first, second] = cards.filter(({ left }) => left === cards[0].left);
      await expect(second.top).toEqual(near(first.bottom + 10));
      await expect(first.bottom).toEqual(near(boxOf(canvas.getAllByText(/^Mist until noon/)[0]).bottom + 10));
    });
  },
};
