import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { TAGS } from './tags.js';
import { TagCloud } from '../recipes/tag-cloud.js';
import source from '../recipes/tag-cloud.tsx?raw';

export default {
  title: 'Collection view/Tag cloud',
  component: TagCloud,
  args: { tags: TAGS, alignment: 'center' },
  argTypes: {
    alignment: { control: 'inline-radio', options: ['leading', 'center', 'trailing', 'justified'] },
  },
  decorators: [
    example(
      'Each tag takes the width of its text, and the lines wrap. Change the alignment in the controls to see them move.',
      source,
    ),
  ],
} satisfies Meta<typeof TagCloud>;

export const Default: StoryObj<typeof TagCloud> = {
  name: 'Tag cloud',
  async play({ canvas }) {
    const tags = canvas.getAllByRole('row').map(boxOf);
    const line = tags.filter(({ top }) => top === tags[0].top);
    const content = boxOf(canvas.getByRole('rowgroup'));
    await expect((line[0].left + line[line.length - 1].right) / 2).toEqual(
      near(content.left + content.width / 2),
    );
  },
};
