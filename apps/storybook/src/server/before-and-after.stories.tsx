import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { example } from '../kit/example.js';
import { near, rectOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { BeforeAndAfter } from './before-and-after.js';
import { EXAMPLES } from './examples.js';

export default {
  title: 'Content/Server HTML',
  component: BeforeAndAfter,
  args: { example: 'Booking' },
  argTypes: { example: { control: 'select', options: Object.keys(EXAMPLES) } },
  decorators: [
    resizable(780, 260),
    example(
      'The first copy is a string from renderToString, and only CSS lays it out. Drag the grip, and choose other examples in Controls.',
    ),
  ],
} satisfies Meta<typeof BeforeAndAfter>;

export const Default: StoryObj<typeof BeforeAndAfter> = {
  name: 'Server HTML',
  async play({ canvas, args }) {
    if (args.example !== 'Booking') return;
    const [served, running] = ['served', 'running'].map((id) => canvas.getByTestId(id));
    for (const width of [280, 560, 760]) {
      await atWidth(canvas.getByTestId('resizable'), width, async () => {
        for (const text of ['Ridge cabin', 'Save', 'Book']) {
          const [before, after] = [served, running].map((copy) => rectOf(within(copy).getByText(text), copy));
          await expect(before).toEqual(after.map((length) => near(length)));
        }
      });
    }
  },
};
