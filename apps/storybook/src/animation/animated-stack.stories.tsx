import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import './animation.css';
import { AnimatedStack } from './animated-stack.js';
import source from './animated-stack.tsx?raw';

export default {
  title: 'Animation/Stack',
  component: AnimatedStack,
  args: { spacing: 8, bounce: 0.1 },
  argTypes: {
    spacing: { control: { type: 'range', min: 0, max: 32, step: 1 } },
    bounce: { control: { type: 'range', min: 0, max: 0.6, step: 0.05 } },
  },
  decorators: [
    example(
      'A hidden view shrinks into its gap as it fades. A change of axis moves real sizes, so the text is never stretched.',
      source,
    ),
  ],
} satisfies Meta<typeof AnimatedStack>;

export const Default: StoryObj<typeof AnimatedStack> = {
  name: 'Stack',
  async play({ args, canvas, userEvent }) {
    const [first, last] = [
      canvas.getByText('Mortise', { selector: '.tile' }),
      canvas.getByText('Wedge', { selector: '.tile' }),
    ];
    const press = (name: string): Promise<void> => userEvent.click(canvas.getByRole('button', { name }));
    await press('Hide Tenon');
    await eventually(() => expect(boxOf(last).top - boxOf(first).bottom).toEqual(near(args.spacing)));
    await press('Change axis');
    await eventually(() => expect(boxOf(last).left - boxOf(first).right).toEqual(near(args.spacing)));
    await press('Show Tenon');
    await eventually(async () => {
      await expect(boxOf(last).left - boxOf(first).right).toEqual(
        near(boxOf(first).width + 2 * args.spacing),
      );
      await expect(getComputedStyle(canvas.getByText('Tenon', { selector: '.tile' })).opacity).toBe('1');
    });
  },
};
