import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { recipe } from '../kit/recipe.js';
import { near, rectOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { Settings } from './settings-table.js';
import source from './settings-table.tsx?raw';

export default {
  title: 'Recipes/Settings table',
  component: Settings,
  args: { nameLabel: 'Name' },
  decorators: [resizable(420, 260), recipe(source)],
} satisfies Meta<typeof Settings>;

export const Default: StoryObj<typeof Settings> = {
  name: 'Settings table',
  async play({ args, canvas }) {
    const demo = within(canvas.getByTestId('demo'));

    const rows = [args.nameLabel ?? 'Name', 'Email', 'Daily digest', 'Quiet from'];
    await atWidth(canvas.getByTestId('resizable'), 420, async () => {
      const widest = Math.max(
        ...rows.map((row) => {
          const words = new Range();
          words.selectNodeContents(demo.getByText(row));
          return words.getBoundingClientRect().width;
        }),
      );
      for (const row of rows) {
        const [x, , width] = rectOf(demo.getByLabelText(row), canvas.getByTestId('resizable'));
        await expect([x, x + width]).toEqual([near(17 + widest + 16), 420 - 17]);
      }
    });
  },
};
