import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { ScrollingView } from './scrolling-view.js';
import source from './scrolling-view.tsx?raw';

export default {
  title: 'Content/Scrolling view',
  component: ScrollingView,
  args: { paragraphs: 5 },
  argTypes: { paragraphs: { control: { type: 'range', min: 0, max: 12 } } },
  decorators: [
    resizable(440, 240),
    example(
      'A scrolling view has a content guide and a frame guide. Set "paragraphs" to 1 in Controls and the button rests at the bottom; with more, it scrolls with the text.',
      source,
    ),
  ],
} satisfies Meta<typeof ScrollingView>;

export const Default: StoryObj<typeof ScrollingView> = {
  name: 'Scrolling view',
  async play({ args, canvas }) {
    const page = canvas.getByRole('article');
    const done = canvas.getByRole('button', { name: 'Done' });
    await expect(boxOf(page).height).toBe(360);
    await expect(page.scrollWidth).toBe(page.clientWidth);
    if (args.paragraphs >= 5) await expect(page.scrollHeight).toBeGreaterThan(page.clientHeight);
    page.scrollTop = page.scrollHeight;
    await expect(boxOf(page).bottom - 1 - boxOf(done).bottom).toEqual(near(20));
    page.scrollTop = 0;
  },
};
