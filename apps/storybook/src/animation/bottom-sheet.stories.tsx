import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { BottomSheet } from '../recipes/bottom-sheet.js';
import source from '../recipes/bottom-sheet.tsx?raw';
import { places } from './places.js';
import { dragBy, throughout } from './play.js';

export default {
  title: 'Animation/Bottom sheet',
  component: BottomSheet,
  args: { title: 'Nearby', detents: [0.2, 0.5, 0.9], children: places },
  argTypes: { children: { control: false } },
  decorators: [
    example(
      'Drag or flick the sheet by its title. A MotionValue is the constant of its height, so the solver runs in every frame and React renders only when you let go.',
      source,
    ),
  ],
} satisfies Meta<typeof BottomSheet>;

export const Default: StoryObj<typeof BottomSheet> = {
  name: 'Bottom sheet',
  async play({ args, canvas }) {
    const sheet = canvas.getByRole('region', { name: args.title });
    const badge = canvas.getByText('18 °C', { selector: 'div' });
    const release = dragBy(canvas.getByRole('slider'), -120);
    await eventually(() => expect(boxOf(sheet).height).toEqual(near(220)));
    await release();
    await throughout(
      () => expect(boxOf(sheet).top - boxOf(badge).bottom).toEqual(near(12)),
      () => expect(boxOf(sheet).height).toBe(250),
    );
  },
};
