import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, fn, within } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { recipe } from '../kit/recipe.js';
import { boxOf, near } from '../kit/rects.js';
import { AnchoredMenu } from './anchored-menu.js';
import source from './anchored-menu.tsx?raw';

export default {
  title: 'Recipes/Anchored menu',
  component: AnchoredMenu,
  args: {
    actions: ['Highlight', 'Define', 'Share'],
    onAction: fn(),
    children: [
      'Select any of these words, and a menu appears above them. Try one at the very edge: the menu stays inside, and its arrow still points at the selection.',
      'Now scroll. With no room above the words, the menu flips below them. Once they are gone, it waits at the top.',
      'A mortise is a hole cut to take a tenon. Mark both from the same face, cut the hole first, and then pare the tenon until it slides home under the pressure of a hand.',
      'A joint that needs a mallet will split the wood, and one that falls together will not hold glue. Between the two is about the thickness of a shaving.',
      'Glue the cheeks and not the shoulders, as end grain drinks it and holds nothing. Clamp the frame, measure both diagonals, and leave it overnight.',
    ].map((text) => <p key={text}>{text}</p>),
  },
  argTypes: { children: { control: false } },
  decorators: [recipe(source)],
} satisfies Meta<typeof AnchoredMenu>;

export const Default: StoryObj<typeof AnchoredMenu> = {
  name: 'Anchored menu',
  async play({ args, canvas, userEvent }) {
    const demo = within(canvas.getByTestId('demo'));

    const page = demo.getByRole('article');
    const text = demo.getByText(/^Select any/).firstChild as Text;
    const menu = (): DOMRect => boxOf(demo.getByRole('group'));
    function select(word: string): DOMRect {
      const start = text.data.indexOf(word);
      getSelection()?.setBaseAndExtent(text, start, text, start + word.length);
      return (getSelection() as Selection).getRangeAt(0).getBoundingClientRect();
    }

    const first = select('Select');
    await eventually(() =>
      expect(menu()).toMatchObject({ left: near(boxOf(page).left + 8), bottom: near(first.top - 10) }),
    );
    page.scrollTop = 30;
    await eventually(() => expect(menu().top).toEqual(near(first.bottom - 30 + 10)));
    page.scrollTop = 100;
    await eventually(() => expect(menu().top).toEqual(near(boxOf(page).top + 8)));
    page.scrollTop = 0;
    await userEvent.click(demo.getByRole('button', { name: args.actions[0] }));
    await expect(args.onAction).toHaveBeenCalledWith(args.actions[0], 'Select');

    const { x, width } = select('these words');
    await eventually(() => expect(menu().x + menu().width / 2).toEqual(near(x + width / 2)));
  },
};
