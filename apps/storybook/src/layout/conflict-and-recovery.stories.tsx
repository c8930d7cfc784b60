import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf } from '../kit/rects.js';
import { ConflictAndRecovery } from './conflict-and-recovery.js';
import source from './conflict-and-recovery.tsx?raw';

export default {
  title: 'Layout/Conflict and recovery',
  component: ConflictAndRecovery,
  args: { most: 180, least: 260 },
  argTypes: {
    most: { control: { type: 'range', min: 120, max: 300 } },
    least: { control: { type: 'range', min: 120, max: 300 } },
  },
  parameters: { expectedLogs: ['cannot all hold'] },
  decorators: [
    example(
      'Tick the box to require the impossible. Nothing throws: the later constraint gives way, and is reported. Raise "most" in Controls and it holds again.',
      source,
    ),
  ],
} satisfies Meta<typeof ConflictAndRecovery>;

export const Default: StoryObj<typeof ConflictAndRecovery> = {
  name: 'Conflict and recovery',
  async play({ args, canvas, userEvent }) {
    const box = canvas.getByText(/^\d+ px wide/);
    const report = canvas.getByRole('status');
    await userEvent.click(canvas.getByRole('checkbox'));
    await eventually(() => expect(boxOf(box).width).toBe(Math.min(args.most, args.least)));
    await eventually(() =>
      expect(report).toHaveTextContent(args.least > args.most ? `x box.width >= ${args.least}` : 'holds'),
    );

    await userEvent.click(canvas.getByRole('checkbox'));
    await eventually(() => expect(boxOf(box).width).toBe(120));
    await expect(report).toHaveTextContent('Every required constraint holds.');
    await userEvent.click(document.body);
  },
};
