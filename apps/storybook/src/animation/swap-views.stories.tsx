import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import './animation.css';
import { SwapViews } from './swap-views.js';
import source from './swap-views.tsx?raw';
import { throughout } from './play.js';

export default {
  title: 'Animation/Swapping views',
  component: SwapViews,
  args: { duration: 0.6 },
  argTypes: {
    effect: { control: 'inline-radio', options: ['flip', 'dissolve'] },
    duration: { control: { type: 'range', min: 0.2, max: 3, step: 0.1 } },
  },
  decorators: [
    example(
      'One view leaves through AnimatePresence as the other comes. Both stay constrained until it has gone.',
      source,
    ),
  ],
} satisfies Meta<typeof SwapViews>;

export const Flip: StoryObj<typeof SwapViews> = {
  args: { effect: 'flip' },
  async play({ canvas, userEvent }) {
    const front = canvas.getByTitle('Front');
    await userEvent.click(canvas.getByRole('button', { name: 'Swap' }));
    const back = await canvas.findByTitle('Back');
    await throughout(
      () =>
        front.isConnected &&
        expect([back.offsetLeft, back.offsetWidth]).toEqual([front.offsetLeft, front.offsetWidth]),
      () =>
        expect([front.isConnected, boxOf(back).width, boxOf(back).height]).toEqual([
          false,
          near(260),
          near(190),
        ]),
    );
  },
};

export const CrossDissolve: StoryObj<typeof SwapViews> = {
  ...Flip,
  name: 'Cross-dissolve',
  args: { effect: 'dissolve' },
};
