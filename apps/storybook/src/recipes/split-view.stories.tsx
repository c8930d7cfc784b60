import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { recipe } from '../kit/recipe.js';
import { boxOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { SplitView } from './split-view.js';
import source from './split-view.tsx?raw';

export default {
  title: 'Recipes/Split view',
  component: SplitView,
  args: { minSidebar: 80, minList: 100, minDetail: 120 },
  argTypes: {
    minSidebar: { control: { type: 'range', min: 60, max: 100 } },
    minList: { control: { type: 'range', min: 80, max: 140 } },
    minDetail: { control: { type: 'range', min: 100, max: 200 } },
  },
  decorators: [resizable(460, 160), recipe(source)],
} satisfies Meta<typeof SplitView>;

export const Default: StoryObj<typeof SplitView> = {
  name: 'Split view',
  async play({ args, canvas, userEvent }) {
    const demo = within(canvas.getByTestId('demo'));

    const { minSidebar = 80, minList = 100, minDetail = 120 } = args;
    const panes = [...canvas.getByTestId('demo').querySelectorAll('nav, section, article')];
    // The frame has a border of 1, and each divider is 1 wide.
    const gives = (room: number, widths: number[]): Promise<void> =>
      atWidth(canvas.getByTestId('resizable'), room + 2, () =>
        expect(
          panes.map((pane) => (pane.checkVisibility({ visibilityProperty: true }) ? boxOf(pane).width : 0)),
        ).toEqual(widths),
      );
    const least = minSidebar + minList + minDetail + 2;

    await gives(600, [100, 140, 358]);
    await gives(102 + minList + minDetail, [100, minList, minDetail]);
    await gives(least, [minSidebar, minList, minDetail]);
    await gives(minList + minDetail + 1, [0, minList, minDetail]);
    await gives(minList + minDetail, [0, 0, minList + minDetail]);
    await gives(600, [100, 140, 358]);

    const box = canvas.getByTestId('resizable');
    box.style.minWidth = '602px';
    const target = await demo.findByRole('separator', { name: 'Width of the sidebar' });
    const at = (x: number): { target: Element; coords: object } => ({
      target,
      coords: { clientX: x, pageX: x, clientY: 50, pageY: 50 },
    });
    await gives(600, [100, 140, 358]);
    await userEvent.pointer([{ keys: '[MouseLeft>]', ...at(100) }, at(150)]);
    await gives(600, [150, 140, 308]);
    await userEvent.pointer(at(900));
    await gives(600, [598 - minList - minDetail, minList, minDetail]);
    await userEvent.pointer(at(100));
    await gives(600, [100, 140, 358]);
    await userEvent.pointer({ keys: '[/MouseLeft]', ...at(100) });
    await new Promise(requestAnimationFrame);
    box.style.minWidth = '';
  },
};
