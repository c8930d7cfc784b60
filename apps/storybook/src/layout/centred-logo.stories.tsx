import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { example } from '../kit/example.js';
import { near, rectOf } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { CentredLogo } from './centred-logo.js';
import source from './centred-logo.tsx?raw';

export default {
  title: 'Layout/Centred logo',
  component: CentredLogo,
  args: { width: 115, height: 70 },
  argTypes: {
    width: { control: { type: 'range', min: 40, max: 200 } },
    height: { control: { type: 'range', min: 40, max: 200 } },
  },
  decorators: [
    resizable(480),
    example(
      'A size and a centre are all that a view needs. Drag the grip: the logo follows, and no React component renders for it.',
      source,
    ),
  ],
} satisfies Meta<typeof CentredLogo>;

export const Default: StoryObj<typeof CentredLogo> = {
  name: 'Centred logo',
  async play({ args, canvas }) {
    const box = canvas.getByTestId('resizable');
    const { width, height } = args;
    for (const room of [301, 501]) {
      await atWidth(box, room, () =>
        expect(rectOf(canvas.getByAltText('Logo'), box)).toEqual([
          near((room - width) / 2),
          near((242 - height) / 2),
          width,
          height,
        ]),
      );
    }
  },
};
