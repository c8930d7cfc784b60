import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { example } from '../kit/example.js';
import { rectOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { CancelAndAccept } from './cancel-and-accept.js';
import source from './cancel-and-accept.tsx?raw';

export default {
  title: 'Layout/Cancel and Accept',
  component: CancelAndAccept,
  args: { cancel: 'Cancel', accept: 'Accept' },
  decorators: [
    resizable(400, 240),
    example(
      'Two buttons of equal width, 12 apart, inside the standard margins. Drag the grip, or change their words in Controls.',
      source,
    ),
  ],
} satisfies Meta<typeof CancelAndAccept>;

export const Default: StoryObj<typeof CancelAndAccept> = {
  name: 'Cancel and Accept',
  async play({ args, canvas }) {
    const [cancel, accept] = [args.cancel, args.accept].map((name) => canvas.getByRole('button', { name }));
    const box = canvas.getByTestId('resizable');
    for (const width of [300, 500]) {
      await atWidth(box, width, async () => {
        // A border of 1 and a margin of 20 on each side, and the gap.
        const each = (width - 42 - 12) / 2;
        await expect(rectOf(cancel, box).slice(0, 3)).toEqual([21, 21, each]);
        await expect(rectOf(accept, box).slice(0, 3)).toEqual([21 + each + 12, 21, each]);
      });
    }
  },
};
