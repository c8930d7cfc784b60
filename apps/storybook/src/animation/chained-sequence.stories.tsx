import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fireEvent } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near, rectOf } from '../kit/rects.js';
import './animation.css';
import { ChainedSequence } from './chained-sequence.js';
import source from './chained-sequence.tsx?raw';
import { throughout } from './play.js';

export default {
  title: 'Animation/Sequence',
  component: ChainedSequence,
  args: { repeat: 0, repeatType: 'reverse' },
  argTypes: {
    repeat: { control: { type: 'range', min: 0, max: 5, step: 1 } },
    repeatType: { control: 'inline-radio', options: ['loop', 'reverse'] },
  },
  decorators: [
    example(
      'Four steps, each with its own duration, delay and easing. Cancel lands the present step and starts no other.',
      source,
    ),
  ],
} satisfies Meta<typeof ChainedSequence>;

export const Default: StoryObj<typeof ChainedSequence> = {
  name: 'Sequence',
  async play({ canvas }) {
    const [root, box] = [canvas.getByTestId('root'), canvas.getByTitle('Box')];
    const press = (name: string): Promise<unknown> => fireEvent.click(canvas.getByRole('button', { name }));
    await press('Play');
    await press('Cancel');
    await eventually(() => expect(canvas.getByRole('status')).toHaveTextContent('Cancelled'));
    await expect(boxOf(root).right - boxOf(box).right).toEqual(near(20));
    await press('Play');
    await throughout(
      () => expect(boxOf(box).height).toEqual(near(64)),
      () => expect(canvas.getByRole('status')).toHaveTextContent('Finished'),
    );
    await expect(rectOf(box, root)[2]).toBe(88);
  },
};
