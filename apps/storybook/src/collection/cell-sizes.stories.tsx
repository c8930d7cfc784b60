import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf } from '../kit/rects.js';
import { CellSizes } from './cell-sizes.js';
import source from './cell-sizes.tsx?raw';

export default {
  title: 'Collection view/Small and large cells',
  component: CellSizes,
  args: { duration: 0.5 },
  argTypes: { duration: { control: { type: 'range', min: 0.1, max: 3, step: 0.1 } } },
  decorators: [
    example(
      'Select a picture and switch sizes: it stays in view. Switch again partway, or drag the slider to scrub the change.',
      source,
    ),
  ],
} satisfies Meta<typeof CellSizes>;

export const Default: StoryObj<typeof CellSizes> = {
  name: 'Small and large cells',
  async play({ canvas, userEvent }) {
    const picture = (n: number): HTMLElement => canvas.getByAltText(`Landscape ${n}`);
    const { width } = boxOf(picture(30));
    await userEvent.click(picture(30));
    await userEvent.click(canvas.getByRole('button', { name: 'Large cells' }));
    await eventually(() => expect(boxOf(picture(30)).width).toBeGreaterThanOrEqual(140));
    const { top, bottom } = boxOf(canvas.getByRole('grid'));
    await eventually(() =>
      expect([boxOf(picture(30)).top >= top, boxOf(picture(30)).bottom <= bottom]).toEqual([true, true]),
    );
    await userEvent.click(canvas.getByRole('button', { name: 'Small cells' }));
    await eventually(() => expect(boxOf(picture(30)).width).toBe(width));
  },
};
