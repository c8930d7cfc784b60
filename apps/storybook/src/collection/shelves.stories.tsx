import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { example } from '../kit/example.js';
import { rectOf } from '../kit/rects.js';
import { Shelves } from './shelves.js';
import source from './shelves.tsx?raw';

export default {
  title: 'Collection view/Shelves',
  component: Shelves,
  args: { dir: 'ltr' },
  argTypes: { dir: { control: 'inline-radio', options: ['ltr', 'rtl'] } },
  parameters: {
    // The rule wants a tab stop in every scroller. The grid has one in all, and its arrow keys reach each shelf.
    a11y: { config: { rules: [{ id: 'scrollable-region-focusable', selector: '*:not([data-shelf])' }] } },
  },
  decorators: [
    example(
      'Six shelves scroll sideways above a grid, and each keeps its place when it scrolls away. The arrow keys move through them all.',
      source,
    ),
  ],
} satisfies Meta<typeof Shelves>;

export const Default: StoryObj<typeof Shelves> = {
  name: 'Shelves',
  async play({ canvas, userEvent }) {
    const grid = canvas.getByRole('grid');
    const leftOf = (n: number): number => rectOf(canvas.getByAltText(`Landscape ${n}`), grid)[0];
    canvas.getByRole('row', { name: 'Landscape 1001' }).focus();
    await userEvent.keyboard('{ArrowRight>12/}');
    await eventually(() => expect(canvas.getByRole('row', { name: 'Landscape 1013' })).toHaveFocus());
    const left = leftOf(1013);
    await userEvent.keyboard('{End}');
    await eventually(() => expect(canvas.queryByAltText('Landscape 1013')).toBeNull());
    await userEvent.keyboard('{Home}');
    await eventually(() => expect(leftOf(1013)).toBe(left));
  },
};
