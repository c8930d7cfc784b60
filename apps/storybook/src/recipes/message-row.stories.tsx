import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { recipe } from '../kit/recipe.js';
import { boxOf, near, rectOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { MessageRow } from './message-row.js';
import source from './message-row.tsx?raw';

export default {
  title: 'Recipes/Message row',
  component: MessageRow,
  args: {
    sender: 'Ada Lindqvist',
    time: '09:41',
    preview: 'The ash came this morning. Collect it any day before five.',
    unread: 2,
  },
  argTypes: { unread: { control: { type: 'range', min: 0, max: 120 } } },
  decorators: [resizable(420), recipe(source)],
} satisfies Meta<typeof MessageRow>;

export const Default: StoryObj<typeof MessageRow> = {
  name: 'Message row',
  async play({ args, canvas }) {
    const demo = within(canvas.getByTestId('demo'));

    const box = canvas.getByTestId('resizable');
    const [sender, time, preview] = [args.sender, args.time, args.preview].map((text) =>
      demo.getByText(text),
    );
    for (const width of [220, 700]) {
      await atWidth(box, width, async () => {
        await expect(rectOf(sender, box)[0]).toBe(13 + 44 + 12);
        await expect(boxOf(time).right).toBe(boxOf(box).right - 13);
        await expect(time.scrollWidth).toBe(time.clientWidth);
        await expect(preview.scrollWidth > preview.clientWidth).toBe(width === 220);
        await expect(boxOf(preview).top).toEqual(near(boxOf(sender).bottom + 2));
      });
    }
  },
};
