import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { recipe } from '../kit/recipe.js';
import { boxOf, near, rectOf } from '../kit/rects.js';
import { ParallaxHeader } from './parallax-header.js';
import source from './parallax-header.tsx?raw';

export default {
  title: 'Recipes/Parallax header',
  component: ParallaxHeader,
  args: { mode: 'center', height: 150, minHeight: 20 },
  argTypes: {
    mode: { control: 'inline-radio', options: ['fill', 'center', 'top', 'bottom'] },
    height: { control: { type: 'range', min: 100, max: 240 } },
    minHeight: { control: { type: 'range', min: 20, max: 80 } },
  },
  decorators: [recipe(source)],
} satisfies Meta<typeof ParallaxHeader>;

export const Default: StoryObj<typeof ParallaxHeader> = {
  name: 'Centre',
  async play({ args, canvas }) {
    const demo = within(canvas.getByTestId('demo'));

    const { mode = 'center', height = 150, minHeight = 20 } = args;
    const header = demo.getByRole('banner');
    for (const scrolled of [20, 400, 0]) {
      demo.getByRole('region').scrollTop = scrolled;
      const open = Math.max(minHeight, height - scrolled);
      const top = { fill: 0, top: 0, center: (open - height) / 2, bottom: open - height }[mode];
      await eventually(async () => {
        await expect(boxOf(header).height).toBe(open);
        const [, y, , pictureHeight] = rectOf(demo.getByRole('img'), header);
        await expect([y, pictureHeight]).toEqual([near(top), mode === 'fill' ? open : height]);
        await expect(header).toHaveTextContent(
          `${Math.round((100 * (open - minHeight)) / (height - minHeight))}% open`,
        );
      });
    }
  },
};

export const Fill = { ...Default, name: 'Fill', args: { mode: 'fill' } } satisfies typeof Default;

export const Top = { ...Default, name: 'Top', args: { mode: 'top' } } satisfies typeof Default;

export const Bottom = { ...Default, name: 'Bottom', args: { mode: 'bottom' } } satisfies typeof Default;
