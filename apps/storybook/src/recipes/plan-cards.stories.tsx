import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { recipe } from '../kit/recipe.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { PlanCards } from './plan-cards.js';
import source from './plan-cards.tsx?raw';

export default {
  title: 'Recipes/Plan cards',
  component: PlanCards,
  args: {
    spacing: 12,
    plans: [
      { name: 'Bench', about: 'A bench on Saturdays.', price: '€40' },
      {
        name: 'Workshop',
        about: 'Your own key, every machine, and a rack to store your timber in.',
        price: '€120',
      },
    ],
  },
  argTypes: { spacing: { control: { type: 'range', min: 0, max: 32 } } },
  decorators: [resizable(420, 260), recipe(source)],
} satisfies Meta<typeof PlanCards>;

export const Default: StoryObj<typeof PlanCards> = {
  name: 'Plan cards',
  async play({ args, canvas }) {
    const demo = within(canvas.getByTestId('demo'));

    for (const width of [280, 480]) {
      await atWidth(canvas.getByTestId('resizable'), width, async () => {
        const prices = args.plans.map(({ price }) => boxOf(demo.getByText(price)));
        const tallest = Math.max(
          ...args.plans.map(({ about }) => {
            const text = demo.getByText(about);
            return boxOf(text).top + text.scrollHeight;
          }),
        );
        const each = Math.max(200, (width + (args.spacing ?? 12)) / prices.length - (args.spacing ?? 12));
        for (const price of prices)
          await expect(price).toMatchObject({ top: near(tallest + 14), width: near(each - 30) });
      });
    }
  },
};
