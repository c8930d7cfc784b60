import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { eventually } from '../kit/eventually.js';
import { boxOf, near, rectOf } from '../kit/rects.js';
import { Welcome } from './welcome.js';

export default {
  title: 'Welcome',
  component: Welcome,
  args: { title: 'Ridge cabin', about: 'Two rooms and a stove, an hour on foot from the last bus stop.' },
} satisfies Meta<typeof Welcome>;

export const Default: StoryObj<typeof Welcome> = {
  name: 'Welcome',
  async play({ canvas, userEvent }) {
    const box = canvas.getByTestId('resizable');
    const photo = box.querySelector('img') as HTMLElement;
    const book = canvas.getByRole('button', { name: 'Book' });
    await atWidth(box, 402, () => expect(rectOf(photo, box)).toEqual([21, 21, 160, 100]));
    await atWidth(box, 602, async () => {
      await expect(rectOf(photo, box)).toEqual([21, 21, 180, near(112.5)]);
      await expect(boxOf(book).width).toBe((600 - 40 - 12) / 2);
    });

    const before = boxOf(box).width;
    const grip = canvas.getByRole('slider', { name: 'Width' });
    grip.focus({ preventScroll: true });
    await userEvent.keyboard('{ArrowLeft}');
    await eventually(() => expect(boxOf(book).right - boxOf(box).left).toEqual(near(before - 20 - 21)));
    await userEvent.keyboard('{ArrowRight}');
    grip.blur();
  },
};
