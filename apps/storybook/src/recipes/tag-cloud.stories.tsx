import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { Recipe } from '../kit/recipe.js';
import { boxOf, near } from '../kit/rects.js';
import { TAGS } from '../collection/tags.js';
import { TagCloud } from './tag-cloud.js';
import source from './tag-cloud.tsx?raw';

export default {
  title: 'Recipes/Tag cloud',
  component: TagCloud,
  args: { tags: TAGS, alignment: 'leading' },
  argTypes: {
    alignment: { control: 'inline-radio', options: ['leading', 'center', 'trailing', 'justified'] },
  },
  decorators: [
    (Story) => (
      <Recipe source={source}>
        <Story />
      </Recipe>
    ),
  ],
} satisfies Meta<typeof TagCloud>;

export const Default: StoryObj<typeof TagCloud> = {
  name: 'Tag cloud',
  async play({ canvas, userEvent }) {
    const [oak, ash] = [canvas.getByText('Oak'), canvas.getByText('Ash')];
    await eventually(() => expect(boxOf(ash).left).toEqual(near(boxOf(oak).right + 8)));
    await userEvent.click(ash);
    await expect(canvas.getByRole('row', { selected: true })).toHaveTextContent('Ash');
  },
};
