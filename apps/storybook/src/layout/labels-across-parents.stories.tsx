import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { LabelsAcrossParents } from './labels-across-parents.js';
import source from './labels-across-parents.tsx?raw';

export default {
  title: 'Layout/Labels across parents',
  component: LabelsAcrossParents,
  args: { aligned: true, label: 'Deliver to' },
  decorators: [
    resizable(440, 280),
    example(
      'A constraint may join any two views of a layout. Change the second label in Controls and the first card follows; switch "aligned" off to compare.',
      source,
    ),
  ],
} satisfies Meta<typeof LabelsAcrossParents>;

export const Default: StoryObj<typeof LabelsAcrossParents> = {
  name: 'Labels across parents',
  async play({ args, canvas }) {
    const [from, to] = [canvas.getByText('From'), canvas.getByText(args.label)];
    const [first, second] = ['Ada Lindqvist', 'Noor Haddad'].map((text) => boxOf(canvas.getByText(text)));
    await expect(from.parentElement).not.toBe(to.parentElement);
    await expect(first.left).toEqual(near(boxOf(from).right + 12));
    await expect(second.left).toEqual(near(boxOf(to).right + 12));
    await expect(first.left === second.left).toBe(args.aligned);
  },
};
