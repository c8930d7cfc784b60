import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { SectionHeader } from './section-header.js';
import source from './section-header.tsx?raw';

export default {
  title: 'Stack views/Section header',
  component: SectionHeader,
  args: { title: 'Recent projects', spacing: 10, margins: 7 },
  argTypes: {
    spacing: { control: { type: 'range', min: 0, max: 30 } },
    margins: { control: { type: 'range', min: 0, max: 24 } },
  },
  decorators: [
    resizable(480),
    example(
      'The title hugs its text least, so it takes the spare room. A stack needs no layout round it, and is as tall as its content.',
      source,
    ),
  ],
} satisfies Meta<typeof SectionHeader>;

export const Default: StoryObj<typeof SectionHeader> = {
  name: 'Section header',
  async play({ args, canvas }) {
    const box = canvas.getByTestId('resizable');
    const inset = args.margins + 1;
    for (const width of [240, 500]) {
      await atWidth(box, width, async () => {
        const [icon, title, button] = [
          canvas.getByAltText('Logo'),
          canvas.getByText(args.title),
          canvas.getByRole('button', { name: 'See all' }),
        ].map(boxOf);
        await expect([icon.left - boxOf(box).left, icon.width]).toEqual([inset, 32]);
        await expect(title.left - icon.right).toBe(args.spacing);
        await expect(button.left - title.right).toEqual(near(args.spacing));
        await expect(boxOf(box).right - button.right).toBe(inset);
        await expect(boxOf(box).height).toEqual(near(button.height + 2 * inset));
      });
    }
  },
};
