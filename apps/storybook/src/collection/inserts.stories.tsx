import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { rectOf } from '../kit/rects.js';
import { Inserts } from './inserts.js';
import source from './inserts.tsx?raw';

export default {
  title: 'Collection view/Insert animations',
  component: Inserts,
  args: { effect: 'Fade and scale', duration: 0.6 },
  argTypes: {
    effect: { control: 'inline-radio', options: ['Fade and scale', 'Slide from below', 'Spin'] },
    duration: { control: { type: 'range', min: 0.1, max: 3, step: 0.1 } },
  },
  decorators: [
    example(
      'Insert a picture, or click one to delete it. The controls choose how cells enter and leave.',
      source,
    ),
  ],
} satisfies Meta<typeof Inserts>;

export const Default: StoryObj<typeof Inserts> = {
  name: 'Insert animations',
  async play({ canvas, userEvent }) {
    const grid = canvas.getByRole('grid');
    const picture = (n: number): HTMLElement => canvas.getByAltText(`Landscape ${n}`);
    const [second, third] = [rectOf(picture(2), grid), rectOf(picture(3), grid)];
    await userEvent.click(canvas.getByRole('button', { name: 'Insert' }));
    await eventually(() =>
      expect([rectOf(picture(11), grid), rectOf(picture(2), grid)]).toEqual([second, third]),
    );
  },
};
