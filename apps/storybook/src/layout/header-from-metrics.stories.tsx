import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near, rectOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { HeaderFromMetrics } from './header-from-metrics.js';
import source from './header-from-metrics.tsx?raw';

export default {
  title: 'Layout/Header from metrics',
  component: HeaderFromMetrics,
  args: { padding: 16, icon: 40, gap: 12 },
  argTypes: {
    padding: { control: { type: 'range', min: 8, max: 32 } },
    icon: { control: { type: 'range', min: 24, max: 64 } },
    gap: { control: { type: 'range', min: 0, max: 24 } },
  },
  decorators: [
    resizable(480, 280),
    example(
      'Metrics are named numbers in a format string. Change them in Controls: the constraints stay, and only their constants move.',
      source,
    ),
  ],
} satisfies Meta<typeof HeaderFromMetrics>;

export const Default: StoryObj<typeof HeaderFromMetrics> = {
  name: 'Header from metrics',
  async play({ args, canvas }) {
    const { padding, icon, gap } = args;
    const header = canvas.getByRole('banner');
    const logo = canvas.getByAltText('Logo');
    const title = boxOf(canvas.getByText('Welcome to the workshop', { selector: 'strong' }));
    await eventually(() => expect(rectOf(logo, header)).toEqual([padding, padding, icon, icon]));
    await expect(header.clientHeight).toBe(icon + 2 * padding);
    await expect(title.left - boxOf(logo).right).toEqual(near(gap));
    await expect(boxOf(header).right - boxOf(canvas.getByRole('button', { name: 'Skip' })).right).toEqual(
      near(padding + 1),
    );
  },
};
