import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { Recipe } from '../kit/recipe.js';
import { boxOf, near } from '../kit/rects.js';
import { BottomSheet } from './bottom-sheet.js';
import source from './bottom-sheet.tsx?raw';
import { places } from '../animation/places.js';

export default {
  title: 'Recipes/Bottom sheet',
  component: BottomSheet,
  args: { title: 'Nearby', detents: [0.2, 0.5, 0.9], children: places },
  argTypes: { children: { control: false } },
  decorators: [
    (Story) => (
      <Recipe source={source}>
        <Story />
      </Recipe>
    ),
  ],
} satisfies Meta<typeof BottomSheet>;

export const Default: StoryObj<typeof BottomSheet> = {
  name: 'Bottom sheet',
  async play({ args, canvas, userEvent }) {
    const demo = within(canvas.getByTestId('demo'));
    const sheet = demo.getByRole('region', { name: args.title });
    demo.getByRole('slider').focus();
    await userEvent.keyboard('{ArrowUp}{ArrowUp}{ArrowUp}');
    await eventually(() => expect(boxOf(sheet).height).toEqual(near(450)));
    await userEvent.keyboard('{ArrowDown}');
    await eventually(() => expect(boxOf(sheet).height).toBe(250));
  },
};
