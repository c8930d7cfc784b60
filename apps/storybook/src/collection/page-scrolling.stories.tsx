import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { PageScrolling } from './page-scrolling.js';
import source from './page-scrolling.tsx?raw';

export default {
  title: 'Collection view/Page scrolling',
  component: PageScrolling,
  decorators: [
    example(
      'Two collections share the window with the rest of the page. Drag a picture to its edge, or jump to an entry.',
      source,
    ),
  ],
} satisfies Meta<typeof PageScrolling>;

export const Default: StoryObj<typeof PageScrolling> = {
  name: 'Page scrolling',
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Go to entry 61' }));
    await eventually(async () => {
      const header = boxOf(canvas.getByText('May'));
      const entry = boxOf(canvas.getByText('Entry 61').parentElement as HTMLElement);
      await expect([header.top, entry.top]).toEqual([near(0), near(header.bottom)]);
    });
    window.scrollTo(0, 0);
    await eventually(() => expect(canvas.getByAltText('Landscape 1')).toBeVisible());
  },
};
