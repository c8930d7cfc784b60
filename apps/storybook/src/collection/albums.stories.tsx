import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { rectOf } from '../kit/rects.js';
import { Albums } from './albums.js';
import source from './albums.tsx?raw';

export default {
  title: 'Collection view/Pinned headers',
  component: Albums,
  args: { pinHeaders: true, dir: 'ltr' },
  argTypes: { dir: { control: 'inline-radio', options: ['ltr', 'rtl'] } },
  decorators: [
    example(
      'A header stays until the end of its album pushes it away. Pictures can be dragged between albums, the empty one too.',
      source,
    ),
  ],
} satisfies Meta<typeof Albums>;

export const Default: StoryObj<typeof Albums> = {
  name: 'Pinned headers',
  async play({ canvas }) {
    const grid = canvas.getByRole('grid');
    grid.scrollTop = 90;
    await eventually(() =>
      expect(rectOf(canvas.getAllByRole('rowheader')[0], grid).slice(0, 3)).toEqual([0, 0, grid.clientWidth]),
    );
    await expect(rectOf(canvas.getByAltText('Landscape 1'), grid)[1]).toBeLessThan(0);
  },
};
