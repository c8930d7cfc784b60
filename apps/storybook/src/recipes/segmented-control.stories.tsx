import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, within } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { recipe } from '../kit/recipe.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { SegmentedControl } from './segmented-control.js';
import source from './segmented-control.tsx?raw';

export default {
  title: 'Recipes/Segmented control',
  component: SegmentedControl,
  args: { label: 'Period', options: ['Day', 'Week', 'Month', 'Year'], onChange: fn() },
  decorators: [resizable(420, 220), recipe(source)],
} satisfies Meta<typeof SegmentedControl>;

export const Default: StoryObj<typeof SegmentedControl> = {
  name: 'Segmented control',
  async play({ args, canvas, userEvent }) {
    const demo = within(canvas.getByTestId('demo'));

    const indicator = demo.getByRole('radiogroup').firstElementChild as HTMLElement;
    const radios = demo.getAllByRole('radio');
    const { left, top, width } = boxOf(radios[0]);
    const isAt = (segments: number): Promise<void> =>
      eventually(() =>
        expect(boxOf(indicator)).toMatchObject({ left: near(left + segments * width), width: near(width) }),
      );
    const over = (segments: number): { target: Element; coords: object } => {
      const [x, y] = [left + (segments + 0.5) * width, top + 10];
      return { target: radios[1], coords: { clientX: x, clientY: y, pageX: x, pageY: y } };
    };

    await isAt(0);
    await userEvent.click(radios[1]);
    await isAt(1);

    await userEvent.pointer([{ keys: '[MouseLeft>]', ...over(1) }, over(9)]);
    await isAt(radios.length - 1);
    await userEvent.pointer(over(0.3));
    await isAt(0.3);
    await userEvent.pointer({ keys: '[/MouseLeft]', ...over(0.3), target: radios[0] });
    await isAt(0);
    await expect(args.onChange).toHaveBeenLastCalledWith(args.options[0]);
    await userEvent.click(document.body);
  },
};
