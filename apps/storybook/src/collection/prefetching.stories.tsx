import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { rectOf } from '../kit/rects.js';
import { Prefetching } from './prefetching.js';
import source from './prefetching.tsx?raw';

export default {
  title: 'Collection view/Prefetching',
  component: Prefetching,
  args: { prefetch: true, latency: 700 },
  argTypes: { latency: { control: { type: 'range', min: 0, max: 3000, step: 100 } } },
  decorators: [
    example(
      'Each picture takes a while to arrive. Scroll, then turn round, and watch the requests and cancels below. Switch prefetch off to compare.',
      source,
    ),
  ],
} satisfies Meta<typeof Prefetching>;

export const Default: StoryObj<typeof Prefetching> = {
  name: 'Prefetching',
  async play({ canvas }) {
    const grid = canvas.getByRole('grid');
    const log = canvas.getByTestId('log');
    await eventually(() => expect(log).toHaveTextContent(/^Requested/));
    grid.scrollTop = 300;
    await eventually(() => expect(log.children.length).toBeGreaterThan(1));
    grid.scrollTop = 0;
    await eventually(() => expect(log).toHaveTextContent('Cancelled'));
    await eventually(() =>
      expect(rectOf(canvas.getByAltText('Landscape 1'), grid).slice(0, 2)).toEqual([12, 12]),
    );
  },
};
