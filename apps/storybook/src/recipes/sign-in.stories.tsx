import type { Meta, StoryObj } from '@storybook/react-vite';
import { Phone, phoneArgs, phoneControls, type PhoneArgs } from '../keyboard/phone.js';
import { expectAboveBottom, usesRealKeyboard } from '../keyboard/play.js';
import { Recipe } from '../kit/recipe.js';
import { SignIn } from './sign-in.js';
import source from './sign-in.tsx?raw';

export default {
  title: 'Recipes/Sign-in form',
  args: phoneArgs,
  argTypes: phoneControls,
  render: (args) => (
    <Recipe source={source}>
      <Phone {...args}>
        <SignIn />
      </Phone>
    </Recipe>
  ),
} satisfies Meta<PhoneArgs>;

export const Default: StoryObj<PhoneArgs> = {
  name: 'Sign-in form',
  async play({ canvas, args }) {
    if (usesRealKeyboard()) return;
    canvas.getByLabelText('Email').focus();
    await expectAboveBottom(canvas.getByRole('button', { name: 'Sign in' }), args.keyboardHeight + 16);
  },
};
