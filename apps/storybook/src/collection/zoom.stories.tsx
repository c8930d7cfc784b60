import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { rectOf } from '../kit/rects.js';
import { Zoom } from './zoom.js';
import source from './zoom.tsx?raw';

export default {
  title: 'Collection view/Zooming overview',
  component: Zoom,
  args: { overview: 50, closeUp: 100 },
  argTypes: {
    overview: { control: { type: 'range', min: 30, max: 80, step: 1 } },
    closeUp: { control: { type: 'range', min: 80, max: 300, step: 1 } },
  },
  decorators: [example('Tap one of the 51 cells to zoom in round it, and tap again to go back.', source)],
} satisfies Meta<typeof Zoom>;

export const Default: StoryObj<typeof Zoom> = {
  name: 'Zooming overview',
  async play({ canvas, userEvent }) {
    const grid = canvas.getByRole('grid');
    const picture = (n: number): HTMLElement => canvas.getByAltText(`Landscape ${n}`);
    const before = rectOf(picture(27), grid);
    await userEvent.click(picture(27));
    await eventually(() => expect(rectOf(picture(27), grid).slice(1)).toEqual([before[1] - 25, 100, 100]));
    await userEvent.click(picture(27));
    await eventually(() => expect(rectOf(picture(27), grid)).toEqual(before));
  },
};
