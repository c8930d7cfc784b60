import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near, rectOf } from '../kit/rects.js';
import { photos } from './artwork.js';
import { PhotoGrid } from '../recipes/photo-grid.js';
import source from '../recipes/photo-grid.tsx?raw';

export default {
  title: 'Collection view/Reordering',
  component: PhotoGrid,
  args: { initialPhotos: photos(2000), wiggle: true },
  argTypes: { initialPhotos: { control: false } },
  decorators: [
    example(
      'Drag a photo with the mouse, hold a finger on it, or press Space and use the arrow keys. The edges scroll, and Escape puts it back.',
      source,
    ),
  ],
} satisfies Meta<typeof PhotoGrid>;

export const Default: StoryObj<typeof PhotoGrid> = {
  name: 'Reordering',
  async play({ canvas, userEvent }) {
    const grid = canvas.getByRole('grid');
    const picture = (n: number): HTMLElement => canvas.getByAltText(`Landscape ${n}`);
    const [first, third] = [boxOf(picture(1)), boxOf(picture(3))];
    const centre = ({ x, y, width, height }: DOMRect): { clientX: number; clientY: number } => ({
      clientX: x + width / 2,
      clientY: y + height / 2,
    });
    await userEvent.pointer([
      { keys: '[MouseLeft>]', target: picture(1), coords: centre(first) },
      { coords: centre(third) },
    ]);
    await eventually(() => expect(centre(boxOf(picture(2))).clientX).toEqual(near(centre(first).clientX)));
    await userEvent.keyboard('{Escape}');
    await userEvent.pointer('[/MouseLeft]');
    await eventually(() => expect(rectOf(picture(1), grid).slice(0, 2)).toEqual([12, 12]));
  },
};
