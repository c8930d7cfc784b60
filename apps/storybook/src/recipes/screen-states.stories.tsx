import type { Meta, StoryObj } from '@storybook/react-vite';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { expect, fn, within } from 'storybook/test';
import { eventually } from '../kit/eventually.js';
import { recipe } from '../kit/recipe.js';
import { boxOf, near } from '../kit/rects.js';
import { ScreenStates } from './screen-states.js';
import source from './screen-states.tsx?raw';

const STATES = ['loading', 'empty', 'error', 'content'] as const;

function Switcher({ state: initial, onReload }: ComponentProps<typeof ScreenStates>): ReactNode {
  const [state, setState] = useState(initial);
  return (
    <>
      <div style={{ display: 'flex', flexWrap: 'wrap', gap: 6, marginBottom: 12 }}>
        {STATES.map((each) => (
          <button
            key={each}
            className={each === state ? 'button primary' : 'button'}
            aria-pressed={each === state}
            onClick={() => setState(each)}
          >
            {each}
          </button>
        ))}
      </div>
      <ScreenStates
        state={state}
        onReload={() => {
          onReload();
          setState('content');
        }}
      />
    </>
  );
}

export default {
  title: 'Recipes/Screen states',
  component: ScreenStates,
  args: { state: 'error', onReload: fn() },
  argTypes: { state: { control: 'inline-radio', options: STATES } },
  render: (args) => <Switcher key={args.state} {...args} />,
  decorators: [recipe(source)],
} satisfies Meta<typeof ScreenStates>;

export const Default: StoryObj<typeof ScreenStates> = {
  name: 'Screen states',
  async play({ args, canvas, userEvent }) {
    const demo = within(canvas.getByTestId('demo'));

    const screen = demo.getByRole('heading').parentElement as HTMLElement;
    const show = (name: string): Promise<void> => userEvent.click(demo.getByRole('button', { name }));
    const centre = ({ x, y, width, height }: DOMRect): number[] => [x + width / 2, y + height / 2];
    const isCentred = (role: string): Promise<void> =>
      eventually(() => expect(centre(boxOf(demo.getByRole(role)))).toEqual(centre(boxOf(screen)).map(near)));

    await show('loading');
    await isCentred('progressbar');
    await show('empty');
    await isCentred('status');
    await show('error');
    await isCentred('alert');
    await show('Try again');
    await eventually(() =>
      expect(boxOf(demo.getByRole('list'))).toMatchObject({
        top: near(boxOf(demo.getByRole('heading')).bottom + 12),
        bottom: near(boxOf(screen).bottom - 1),
      }),
    );
    await show(args.state);
    await userEvent.click(document.body);
  },
};
