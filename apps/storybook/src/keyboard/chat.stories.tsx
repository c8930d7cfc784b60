import type { Meta, StoryObj } from '@storybook/react-vite';
import type { ComponentProps } from 'react';
import { expect } from 'storybook/test';
import { example } from '../kit/example.js';
import { Chat } from '../recipes/chat.js';
import source from '../recipes/chat.tsx?raw';
import { Phone, phoneArgs, phoneControls, type PhoneArgs } from './phone.js';
import { eventually, expectAboveBottom, tapKeys, usesRealKeyboard } from './play.js';

type Args = PhoneArgs & Required<ComponentProps<typeof Chat>>;

export default {
  title: 'Keyboard/Chat',
  args: { ...phoneArgs, limit: 182, maxLines: 5 },
  argTypes: {
    ...phoneControls,
    limit: { control: { type: 'range', min: 20, max: 500 } },
    maxLines: { control: { type: 'range', min: 1, max: 8 } },
  },
  decorators: [
    example(
      'The composer grows with its text and rides on the keyboard. The list stays at its last message.',
      source,
    ),
  ],
  render: ({ keyboard, keyboardHeight, ...props }) => (
    <Phone keyboard={keyboard} keyboardHeight={keyboardHeight}>
      <Chat {...props} />
    </Phone>
  ),
} satisfies Meta<Args>;

export const Default: StoryObj<Args> = {
  name: 'Chat',
  async play({ canvas, args, userEvent }) {
    if (usesRealKeyboard()) return;
    const field = canvas.getByLabelText('Message');
    const expectLines = async (lines: number, last: string): Promise<void> => {
      const height = lines * 22 + 16;
      await eventually(() => expect(field.offsetHeight).toBe(height));
      await expectAboveBottom(field, args.keyboardHeight + 12);
      await expectAboveBottom(canvas.getByText(last), args.keyboardHeight + 12 + height + 12);
    };
    field.focus();
    await expectLines(1, 'Deal. Saturday at ten?');

    await tapKeys(['shift', ...'Yes', ...Array<string>(6).fill('return')]);
    await expectLines(Math.min(7, args.maxLines), 'Deal. Saturday at ten?');
    await expect(canvas.getByTitle('Characters left')).toHaveTextContent(String(args.limit - 9));

    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await expectLines(1, 'Yes');
    await expect(field).toHaveFocus();
  },
};
