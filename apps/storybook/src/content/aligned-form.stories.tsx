import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { AlignedForm } from './aligned-form.js';
import source from './aligned-form.tsx?raw';

export default {
  title: 'Content/Aligned form',
  component: AlignedForm,
  args: { gap: 12 },
  argTypes: { gap: { control: { type: 'range', min: 4, max: 32 } } },
  decorators: [
    resizable(480, 280),
    example(
      'Click a label and type: every field makes room for the longest one, and each label stays on its field’s baseline. Right to left, the same constraints mirror.',
      source,
    ),
  ],
} satisfies Meta<typeof AlignedForm>;

export const Default: StoryObj<typeof AlignedForm> = {
  name: 'Aligned form',
  async play({ args, canvas, userEvent }) {
    const rows = ['Name', 'Email address', 'City'].map((name) => ({
      label: canvas.getByRole('textbox', { name: `${name} label` }),
      input: canvas.getByRole('textbox', { name }),
    }));
    const form = boxOf(canvas.getByTestId('resizable'));
    await expect(boxOf(rows[1].label).left).toEqual(near(form.left + 21));
    for (const { label, input } of rows) {
      await expect(boxOf(input).left).toBe(boxOf(rows[1].input).left);
      await expect(boxOf(label).right).toEqual(near(boxOf(input).left - args.gap));
    }

    await userEvent.click(canvas.getByRole('checkbox'));
    await eventually(() => expect(boxOf(rows[1].label).right).toEqual(near(form.right - 21)));
    for (const { label, input } of rows)
      await expect(boxOf(label).left).toEqual(near(boxOf(input).right + args.gap));
    await userEvent.click(canvas.getByRole('checkbox'));
    await userEvent.click(document.body);
  },
};
