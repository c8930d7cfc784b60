import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { recipe } from '../kit/recipe.js';
import { boxOf, near, rectOf } from '../kit/rects.js';
import { CoachMarks } from './coach-marks.js';
import source from './coach-marks.tsx?raw';

export default {
  title: 'Recipes/Coach marks',
  component: CoachMarks,
  args: { padding: 8 },
  argTypes: { padding: { control: { type: 'range', min: 0, max: 16 } } },
  decorators: [recipe(source)],
} satisfies Meta<typeof CoachMarks>;

export const Default: StoryObj<typeof CoachMarks> = {
  name: 'Coach marks',
  async play({ args, canvas, userEvent }) {
    const demo = within(canvas.getByTestId('demo'));

    const press = (name: string): Promise<void> => userEvent.click(demo.getByRole('button', { name }));
    const lights = (target: HTMLElement, radius: string): Promise<void> =>
      eventually(async () => {
        const spotlight = demo.getByRole('dialog').previousElementSibling as HTMLElement;
        const { width, height } = boxOf(target);
        const { padding = 8 } = args;
        await expect(rectOf(target, spotlight).slice(0, 2)).toEqual([padding, padding]);
        await expect(boxOf(spotlight)).toMatchObject({
          width: near(width + 2 * padding),
          height: near(height + 2 * padding),
        });
        await expect(spotlight).toHaveStyle({ borderTopLeftRadius: radius });
        await expect(boxOf(demo.getByRole('dialog')).right).toBeLessThanOrEqual(
          boxOf(canvas.getByTestId('demo')).right - 20,
        );
      });

    await lights(demo.getByRole('button', { name: 'AL' }), '50%');
    await press('Next');
    await lights(demo.getByRole('list'), '0px');
    await press('Next');
    await lights(demo.getByRole('button', { name: 'Start the tour' }), '16px');
    await press('Skip');
    await expect(demo.queryByRole('dialog')).toBeNull();
    await press('Start the tour');
    await lights(demo.getByRole('button', { name: 'AL' }), '50%');
    await eventually(() =>
      expect(canvas.getByTestId('demo').getAnimations({ subtree: true })).toHaveLength(0),
    );
  },
};
