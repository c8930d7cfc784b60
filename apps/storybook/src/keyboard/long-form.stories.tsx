import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentProps } from 'react';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { LongForm } from './long-form.js';
import source from './long-form.tsx?raw';
import { Phone, phoneArgs, phoneControls, type PhoneArgs } from './phone.js';
import { expectAboveBottom, tapKeys, usesRealKeyboard } from './play.js';

type Args = PhoneArgs & Required<ComponentProps<typeof LongForm>>;

export default {
  title: 'Keyboard/Long form',
  args: { ...phoneArgs, offset: 16 },
  argTypes: { ...phoneControls, offset: { control: { type: 'range', min: 0, max: 96 } } },
  decorators: [
    example(
      'Step through the fields with the bar on the keyboard. The focused one stays in view, even as the notes grow.',
      source,
    ),
  ],
  render: ({ keyboard, keyboardHeight, ...props }) => (
    <Phone keyboard={keyboard} keyboardHeight={keyboardHeight}>
      <LongForm {...props} />
    </Phone>
  ),
} satisfies Meta<Args>;

export const Default: StoryObj<Args> = {
  name: 'Long form',
  async play({ canvas, args, userEvent }) {
    if (usesRealKeyboard()) return;
    canvas.getByLabelText('Postcode').focus();
    const bar = await canvas.findByRole('group', { name: 'Fields' });
    const clear = args.keyboardHeight + bar.offsetHeight + args.offset;
    await expectAboveBottom(bar, args.keyboardHeight);

    const notes = canvas.getByLabelText('Notes for the driver');
    for (let i = 0; i < 2; i++) await userEvent.click(canvas.getByText('Next'));
    await expect(notes).toHaveFocus();
    await expectAboveBottom(notes, clear);
    await tapKeys([...'ring', 'return', ...'twice']);
    await expect(notes).toHaveAttribute('rows', '3');
    await expectAboveBottom(notes, clear);

    await userEvent.click(canvas.getByText('Done'));
    await expectAboveBottom(bar, 0);
    notes.focus();
    await userEvent.click(canvas.getByText('Previous'));
    await expect(canvas.getByLabelText('Country')).toHaveFocus();
    await expectAboveBottom(bar, args.keyboardHeight);
  },
};
