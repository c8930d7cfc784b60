import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { near, rectOf } from '../kit/rects.js';
import { MillionRows } from './million-rows.js';
import source from './million-rows.tsx?raw';

export default {
  title: 'Collection view/A million rows',
  component: MillionRows,
  args: { count: 1_000_000, align: 'center' },
  argTypes: {
    count: { control: 'inline-radio', options: [1000, 100_000, 1_000_000] },
    align: { control: 'inline-radio', options: ['start', 'center', 'end', 'nearest'] },
  },
  decorators: [
    example(
      'These rows are longer than a browser can lay out. The scrollbar spans them all, and the wheel still moves pixel for pixel.',
      source,
    ),
  ],
} satisfies Meta<typeof MillionRows>;

export const Default: StoryObj<typeof MillionRows> = {
  name: 'A million rows',
  async play({ canvas, userEvent }) {
    const grid = canvas.getByRole('grid');
    await userEvent.click(canvas.getByRole('button', { name: 'Last' }));
    await eventually(() =>
      expect(rectOf(canvas.getByText('Row 1,000,000'), grid)[1]).toEqual(near(grid.clientHeight - 52)),
    );
    await expect(canvas.getAllByRole('row').length).toBeLessThan(20);
    await userEvent.click(canvas.getByRole('button', { name: 'First' }));
    await eventually(() => expect(rectOf(canvas.getByText('Row 1'), grid)[1]).toBe(0));
  },
};
