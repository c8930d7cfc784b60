import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentProps } from 'react';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { SignIn } from '../recipes/sign-in.js';
import source from '../recipes/sign-in.tsx?raw';
import { Phone, phoneArgs, phoneControls, type PhoneArgs } from './phone.js';
import { expectAboveBottom, tapKeys, usesRealKeyboard } from './play.js';

type Args = PhoneArgs & Required<ComponentProps<typeof SignIn>>;

export default {
  title: 'Keyboard/Sign-in form',
  args: { ...phoneArgs, gap: 16 },
  argTypes: { ...phoneControls, gap: { control: { type: 'range', min: 0, max: 48 } } },
  decorators: [
    example('Tap a field. One constraint holds the button above the keyboard, and the rest follows.', source),
  ],
  render: ({ keyboard, keyboardHeight, ...props }) => (
    <Phone keyboard={keyboard} keyboardHeight={keyboardHeight}>
      <SignIn {...props} />
    </Phone>
  ),
} satisfies Meta<Args>;

export const Default: StoryObj<Args> = {
  name: 'Sign-in form',
  async play({ canvas, args }) {
    if (usesRealKeyboard()) return;
    const submit = canvas.getByRole('button', { name: 'Sign in' });
    await expectAboveBottom(submit, args.gap);
    canvas.getByLabelText('Email').focus();
    await expectAboveBottom(submit, args.keyboardHeight + args.gap);
    await tapKeys([...'ada', '123', '@', 'ABC', ...'oaks', 'backspace', 'hide']);
    await expect(canvas.getByLabelText('Email')).toHaveValue('ada@oak');
    await expectAboveBottom(submit, args.gap);
    canvas.getByLabelText('Password').focus();
    await expectAboveBottom(submit, args.keyboardHeight + args.gap);
  },
};
