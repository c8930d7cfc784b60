import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { example } from '../kit/example.js';
import { rectOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { TwoPanes } from './two-panes.js';
import source from './two-panes.tsx?raw';

export default {
  title: 'Layout/Two panes',
  component: TwoPanes,
  args: { n: 200 },
  argTypes: { n: { control: { type: 'range', min: 0, max: 480 } } },
  decorators: [
    resizable(320),
    example(
      'Move the n slider in Controls. Purple asks for that height at priority 750, so it gets it until red is down to its required 80.',
      source,
    ),
  ],
} satisfies Meta<typeof TwoPanes>;

export const Default: StoryObj<typeof TwoPanes> = {
  name: 'Two panes',
  async play({ args, canvas }) {
    const [red, purple] = [canvas.getByTitle('Red'), canvas.getByTitle('Purple')];
    const height = Math.min(args.n, 400);
    await atWidth(canvas.getByTestId('resizable'), 320, async () => {
      await expect(rectOf(red, canvas.getByTestId('resizable'))).toEqual([0, 0, 320, 480 - height]);
      await expect(rectOf(purple, canvas.getByTestId('resizable'))).toEqual([0, 480 - height, 320, height]);
    });
  },
};
