import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf } from '../kit/rects.js';
import { TaskBoard } from '../recipes/board.js';
import source from '../recipes/board.tsx?raw';
import { tasks } from './tasks.js';

export default {
  title: 'Collection view/Boards',
  component: TaskBoard,
  args: {
    initialColumns: { Backlog: tasks(1, 5000), Next: [], Doing: tasks(5001, 3), Done: tasks(5004, 40) },
  },
  argTypes: { initialColumns: { control: false } },
  decorators: [
    example(
      'Drag a card by its handle to any column, the empty one too. Or press Space on it and use the arrow keys. The first column holds 5,000.',
      source,
    ),
  ],
} satisfies Meta<typeof TaskBoard>;

export const Default: StoryObj<typeof TaskBoard> = {
  name: 'Boards',
  async play({ canvas, userEvent }) {
    const card = (): HTMLElement => canvas.getByRole('row', { name: /^1\. / });
    const next = canvas.getByRole('grid', { name: 'Next' });
    const handle = card().querySelector('[data-drag-handle]') as HTMLElement;
    const inside = (element: Element): { clientX: number; clientY: number } => ({
      clientX: boxOf(element).x + 20,
      clientY: boxOf(element).y + 20,
    });
    await userEvent.pointer([
      { keys: '[MouseLeft>]', target: handle, coords: inside(handle) },
      { target: next, coords: inside(next) },
    ]);
    await eventually(() => expect(next).toContainElement(card()));
    await userEvent.keyboard('{Escape}');
    await userEvent.pointer('[/MouseLeft]');
    // A simulated drag selects the text that it crosses.
    getSelection()?.removeAllRanges();
    await eventually(() => expect(next).not.toContainElement(card()));
  },
};
