import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect } from 'storybook/test';
import { Phone, phoneArgs, phoneControls, type PhoneArgs } from '../keyboard/phone.js';
import { expectAboveBottom, usesRealKeyboard } from '../keyboard/play.js';
import { Recipe } from '../kit/recipe.js';
import { Chat } from './chat.js';
import source from './chat.tsx?raw';

export default {
  title: 'Recipes/Chat',
  args: phoneArgs,
  argTypes: phoneControls,
  render: (args) => (
    <Recipe source={source}>
      <Phone {...args}>
        <Chat />
      </Phone>
    </Recipe>
  ),
} satisfies Meta<PhoneArgs>;

export const Default: StoryObj<PhoneArgs> = {
  name: 'Chat',
  async play({ canvas, args, userEvent }) {
    if (usesRealKeyboard()) return;
    canvas.getByLabelText('Message').focus();
    await expectAboveBottom(canvas.getByRole('button', { name: 'Send' }), args.keyboardHeight + 12);
    await expect(canvas.getByRole('log')).toBeEmptyDOMElement();
    await userEvent.keyboard('See you then');
    await userEvent.click(canvas.getByRole('button', { name: 'Send' }));
    await expect(canvas.getByRole('log')).toHaveTextContent(/^You: See you then$/);
  },
};
