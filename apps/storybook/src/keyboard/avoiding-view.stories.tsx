import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentProps } from 'react';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { AvoidingView } from './avoiding-view.js';
import source from './avoiding-view.tsx?raw';
import { Phone, phoneArgs, phoneControls, type PhoneArgs } from './phone.js';
import { expectAboveBottom, usesRealKeyboard } from './play.js';

type Args = PhoneArgs & Required<ComponentProps<typeof AvoidingView>>;

export default {
  title: 'Keyboard/Avoiding view',
  args: { ...phoneArgs, behavior: 'padding', offset: 0, duration: 250, enabled: true, safeArea: false },
  argTypes: {
    ...phoneControls,
    behavior: { control: 'inline-radio', options: ['padding', 'shift'] },
    offset: { control: { type: 'range', min: 0, max: 48 } },
    duration: { control: { type: 'range', min: 0, max: 1000, step: 50 } },
  },
  decorators: [
    example(
      'No constraints here: the grey view pads or shifts by as much as the keyboard covers of it.',
      source,
    ),
  ],
  render: ({ keyboard, keyboardHeight, ...props }) => (
    <Phone keyboard={keyboard} keyboardHeight={keyboardHeight}>
      <AvoidingView {...props} />
    </Phone>
  ),
} satisfies Meta<Args>;

export const Default: StoryObj<Args> = {
  name: 'Avoiding view',
  async play({ canvas, args }) {
    if (usesRealKeyboard()) return;
    const field = canvas.getByLabelText('Caption');
    await expectAboveBottom(field, 72 + 12);
    field.focus();
    await expectAboveBottom(field, (args.enabled ? args.keyboardHeight + args.offset : 72) + 12);
    await expect(canvas.getByRole('status')).toHaveTextContent(`"inset": ${args.keyboardHeight}`);
  },
};
