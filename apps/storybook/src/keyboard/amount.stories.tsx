import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentProps } from 'react';
import { expect, within } from 'storybook/test';
import { example } from '../kit/example.js';
import { Amount } from './amount.js';
import source from './amount.tsx?raw';
import { Phone, phoneArgs, phoneControls, type PhoneArgs } from './phone.js';
import { expectAboveBottom, usesRealKeyboard } from './play.js';

type Args = PhoneArgs & Required<ComponentProps<typeof Amount>>;

export default {
  title: 'Keyboard/Number pad',
  args: { ...phoneArgs, currency: '£' },
  argTypes: { ...phoneControls, currency: { control: 'inline-radio', options: ['£', '€', '$'] } },
  decorators: [
    example(
      'The amount has a pad of its own, and the note uses the keyboard. The button sits on whichever is up.',
      source,
    ),
  ],
  render: ({ keyboard, keyboardHeight, ...props }) => (
    <Phone keyboard={keyboard} keyboardHeight={keyboardHeight}>
      <Amount {...props} />
    </Phone>
  ),
} satisfies Meta<Args>;

export const Default: StoryObj<Args> = {
  name: 'Number pad',
  async play({ canvas, args, userEvent }) {
    if (usesRealKeyboard()) return;
    const pay = canvas.getByRole('button', { name: /^Send/ });
    await userEvent.click(canvas.getByLabelText('Note'));
    await expectAboveBottom(pay, args.keyboardHeight + 16);

    await userEvent.click(canvas.getByLabelText('Amount'));
    const pad = canvas.getByRole('group', { name: 'Number pad' });
    await expectAboveBottom(pad, 0);
    await expectAboveBottom(pay, pad.offsetHeight + 16);
    for (const key of '42.509') await userEvent.click(within(pad).getByText(key));
    await expect(pay).toHaveTextContent(`Send ${args.currency}42.50`);
    await expect(canvas.getByTestId('keys')).toHaveAttribute('data-open', 'false');
  },
};
