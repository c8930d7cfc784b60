import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { Recipe } from '../kit/recipe.js';
import { rectOf } from '../kit/rects.js';
import { photos } from '../collection/artwork.js';
import { PhotoGrid } from './photo-grid.js';
import source from './photo-grid.tsx?raw';

export default {
  title: 'Recipes/Photo grid',
  component: PhotoGrid,
  args: { initialPhotos: photos(120), wiggle: true },
  argTypes: { initialPhotos: { control: false } },
  decorators: [
    (Story) => (
      <Recipe source={source}>
        <Story />
      </Recipe>
    ),
  ],
} satisfies Meta<typeof PhotoGrid>;

export const Default: StoryObj<typeof PhotoGrid> = {
  name: 'Photo grid',
  async play({ canvas, userEvent }) {
    const grid = canvas.getByRole('grid');
    const picture = (n: number): HTMLElement => canvas.getByAltText(`Landscape ${n}`);
    const [first, second] = [rectOf(picture(1), grid), rectOf(picture(2), grid)];
    canvas.getByRole('row', { name: 'Landscape 1' }).focus();
    await userEvent.keyboard(' {ArrowRight} ');
    await eventually(() =>
      expect([rectOf(picture(2), grid), rectOf(picture(1), grid)]).toEqual([first, second]),
    );
  },
};
