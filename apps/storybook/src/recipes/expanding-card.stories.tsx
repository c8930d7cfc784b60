import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { Recipe } from '../kit/recipe.js';
import { boxOf, near } from '../kit/rects.js';
import { ExpandingCard } from './expanding-card.js';
import source from './expanding-card.tsx?raw';

export default {
  title: 'Recipes/Expanding card',
  component: ExpandingCard,
  args: {
    title: 'Evening light',
    children:
      'Twelve pieces for piano, recorded in a boatyard over one summer. The tide can be heard in the quiet ones.',
  },
  argTypes: { children: { control: 'text' } },
  decorators: [
    (Story) => (
      <Recipe source={source}>
        <Story />
      </Recipe>
    ),
  ],
} satisfies Meta<typeof ExpandingCard>;

export const Default: StoryObj<typeof ExpandingCard> = {
  name: 'Expanding card',
  async play({ canvas, userEvent }) {
    const demo = within(canvas.getByTestId('demo'));
    const [card, text] = [demo.getByRole('article'), demo.getByText(/^Twelve/)];
    await expect(boxOf(card).height).toBe(80);
    await userEvent.click(demo.getByRole('button', { name: 'Details' }));
    await eventually(() => expect(getComputedStyle(text).opacity).toBe('1'));
    await expect(boxOf(card).bottom - boxOf(text).bottom).toEqual(near(16));
  },
};
