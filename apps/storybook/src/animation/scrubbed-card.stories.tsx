import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { ExpandingCard } from '../recipes/expanding-card.js';
import source from '../recipes/expanding-card.tsx?raw';
import { dragBy } from './play.js';

export default {
  title: 'Animation/Scrubbed card',
  component: ExpandingCard,
  args: {
    title: 'Evening light',
    children:
      'Twelve pieces for piano, recorded in a boatyard over one summer. The tide can be heard in the quiet ones.',
  },
  argTypes: { children: { control: 'text' } },
  decorators: [
    example(
      'Drag the picture down. The card shows any point between two sets of constraints, and when you let go it finishes or goes back.',
      source,
    ),
  ],
} satisfies Meta<typeof ExpandingCard>;

export const Default: StoryObj<typeof ExpandingCard> = {
  name: 'Scrubbed card',
  async play({ canvas }) {
    const cover = canvas.getByTitle('Drag to open or close');
    let release = dragBy(cover, 50);
    await eventually(() => expect(boxOf(cover).height).toEqual(near(56 + (180 - 56) / 4)));
    await release();
    await eventually(() => expect(boxOf(cover).height).toBe(56));

    release = dragBy(cover, 150);
    await release();
    await eventually(() => expect(boxOf(cover).width).toBe(boxOf(canvas.getByRole('article')).width));
    await eventually(() => expect(getComputedStyle(canvas.getByText(/^Twelve/)).opacity).toBe('1'));
  },
};
