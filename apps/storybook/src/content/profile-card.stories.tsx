import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { ProfileCard } from './profile-card.js';
import source from './profile-card.tsx?raw';

export default {
  title: 'Content/Profile card',
  component: ProfileCard,
  args: {
    name: 'Ada Lindqvist',
    bio: 'Builds chairs in Malmö, mostly from ash. Teaches hand joinery on Thursdays, and owns too many chisels.',
    photo: 72,
  },
  argTypes: { photo: { control: { type: 'range', min: 40, max: 120 } } },
  decorators: [
    resizable(460, 280),
    example(
      'Click the name or the biography and type, or drag the grip. No height is written anywhere: the card measures its text and fits it.',
      source,
    ),
  ],
} satisfies Meta<typeof ProfileCard>;

export const Default: StoryObj<typeof ProfileCard> = {
  name: 'Profile card',
  async play({ canvas }) {
    const box = canvas.getByTestId('resizable');
    const bio = canvas.getByRole('textbox', { name: 'Biography' });
    const follow = canvas.getByRole('button', { name: 'Follow' });
    const clearsTheText = async (): Promise<void> => {
      await expect(bio.scrollHeight).toEqual(near(boxOf(bio).height));
      await expect(boxOf(follow).top).toEqual(near(boxOf(bio).bottom + 14));
      await expect(boxOf(box).bottom).toEqual(near(boxOf(follow).bottom + 21));
    };
    await atWidth(box, 300, clearsTheText);
    await eventually(clearsTheText);

    const before = boxOf(box).height;
    const more = document.createTextNode(' More to say.'.repeat(10));
    bio.append(more);
    await eventually(() => expect(boxOf(box).height).toBeGreaterThan(before));
    await clearsTheText();
    more.remove();
    await eventually(() => expect(boxOf(box).height).toBe(before));
  },
};
