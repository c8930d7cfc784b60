import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, within } from 'storybook/test';
import { tasks } from '../collection/tasks.js';
import { eventually } from '../kit/eventually.js';
import { Recipe } from '../kit/recipe.js';
import { TaskBoard } from './board.js';
import source from './board.tsx?raw';

export default {
  title: 'Recipes/Board',
  component: TaskBoard,
  args: { initialColumns: { 'To do': tasks(1, 12), Doing: tasks(13, 2), Done: [] } },
  argTypes: { initialColumns: { control: false } },
  decorators: [
    (Story) => (
      <Recipe source={source}>
        <Story />
      </Recipe>
    ),
  ],
} satisfies Meta<typeof TaskBoard>;

export const Default: StoryObj<typeof TaskBoard> = {
  name: 'Board',
  async play({ canvas, userEvent }) {
    const doing = within(canvas.getByRole('grid', { name: 'Doing' }));
    canvas.getByRole('row', { name: /^1\. / }).focus();
    await userEvent.keyboard(' {ArrowRight} ');
    await eventually(() => expect(canvas.getByRole('heading', { name: 'Doing 3' })).toBeVisible());
    await expect(doing.getAllByRole('row')[0]).toHaveFocus();
  },
};
