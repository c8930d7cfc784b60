import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { atWidth } from '../kit/at-width.js';
import { example } from '../kit/example.js';
import { boxOf, near } from '../kit/rects.js';
import { resizable } from '../kit/resizable.js';
import { Playground } from './playground.js';
import source from './playground.tsx?raw';

export default {
  title: 'Stack views/Playground',
  component: Playground,
  args: {
    axis: 'horizontal',
    distribution: 'fillEqually',
    alignment: 'center',
    spacing: 12,
    margins: 12,
    marginsRelative: true,
    baselineRelative: false,
    dir: 'ltr',
    hugging: 250,
    compressionResistance: 750,
  },
  argTypes: {
    axis: { control: 'inline-radio', options: ['horizontal', 'vertical'] },
    distribution: {
      control: 'inline-radio',
      options: ['fill', 'fillEqually', 'fillProportionally', 'equalSpacing', 'equalCentering'],
    },
    alignment: {
      control: 'inline-radio',
      options: ['fill', 'leading', 'center', 'trailing', 'firstBaseline', 'lastBaseline'],
    },
    spacing: { control: { type: 'range', min: -12, max: 40 } },
    margins: { control: { type: 'range', min: 0, max: 32 } },
    baselineRelative: { if: { arg: 'axis', eq: 'vertical' } },
    dir: { control: 'inline-radio', options: ['ltr', 'rtl'] },
    spacingAfter: { name: 'Elm: spacingAfter', control: { type: 'range', min: 0, max: 60 } },
    hugging: { name: 'Elm: hugging', control: { type: 'range', min: 1, max: 999 } },
    compressionResistance: {
      name: 'Elm: compressionResistance',
      control: { type: 'range', min: 1, max: 999 },
    },
  },
  decorators: [
    resizable(620, 280),
    example(
      'Every option of a stack is in Controls. The baseline alignments apply to a horizontal stack only.',
      source,
    ),
  ],
} satisfies Meta<typeof Playground>;

export const Default: StoryObj<typeof Playground> = {
  name: 'Playground',
  async play({ args, canvas, userEvent }) {
    const press = (name: string): Promise<void> => userEvent.click(canvas.getByRole('button', { name }));
    const hasEqualViews = (count: number): Promise<void> =>
      atWidth(canvas.getByTestId('resizable'), 602, () => {
        const widths = canvas.getAllByRole('listitem').map((view) => boxOf(view).width);
        const each = (600 - 2 * args.margins - (count - 1) * args.spacing) / count;
        return expect(widths).toEqual(Array(count).fill(near(each)));
      });
    if (args.axis !== 'horizontal' || args.distribution !== 'fillEqually') return;

    await hasEqualViews(3);
    await press('Add');
    await hasEqualViews(4);
    await press('Hide Elm');
    await hasEqualViews(3);
    await press('Remove');
    await hasEqualViews(2);
    await press('Show Elm');
    await hasEqualViews(3);
    await userEvent.click(document.body);
  },
};
