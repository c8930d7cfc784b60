import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { Priorities } from './priorities.js';
import source from './priorities.tsx?raw';

export default {
  title: 'Layout/Priorities',
  component: Priorities,
  args: { song: 752, artist: 751, album: 750 },
  argTypes: {
    song: { control: { type: 'range', min: 745, max: 755 } },
    artist: { control: { type: 'range', min: 745, max: 755 } },
    album: { control: { type: 'range', min: 745, max: 755 } },
  },
  decorators: [
    resizable(600, 274),
    example(
      'Drag the grip to the left. The lowest compression resistance shrinks first, all the way to its minimum, before the next gives up a pixel.',
      source,
    ),
  ],
} satisfies Meta<typeof Priorities>;

export const Default: StoryObj<typeof Priorities> = {
  name: 'Priorities',
  async play({ args, canvas }) {
    const box = canvas.getByTestId('resizable');
    const views = [
      { priority: args.song, text: 'Against the Grain' },
      { priority: args.artist, text: 'The Dovetails' },
      { priority: args.album, text: 'Measure Twice' },
    ]
      .sort((a, b) => a.priority - b.priority)
      .map(({ text }) => canvas.getByText(text));
    const widths = (): number[] => views.map((view) => boxOf(view).width);

    let natural: number[] = [];
    await atWidth(box, 800, async () => {
      await expect(views.filter((view) => view.scrollWidth > view.clientWidth)).toEqual([]);
      natural = widths();
    });
    const [weak, middle, strong] = natural;
    const snug = weak + middle + strong + 2 * 8 + 2 * 21;
    await atWidth(box, snug - 30, () =>
      expect(widths()).toEqual([near(weak - 30), near(middle), near(strong)]),
    );
    await atWidth(box, snug - (weak - 72) - 30, () =>
      expect(widths()).toEqual([72, near(middle - 30), near(strong)]),
    );
  },
};
