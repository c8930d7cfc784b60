import type { Meta, StoryObj } from '@storybook/react-vite';
import { expect, screen, waitFor, within } from 'storybook/test';
import { example } from '../kit/example.js';
import { rectOf } from '../kit/rects.js';
import { Resizable } from '../kit/resizable.js';
import { InspectedCard } from './inspected-card.js';
import source from './inspected-card.tsx?raw';

type Story = StoryObj<typeof InspectedCard>;

export default {
  title: 'Tools/Inspector',
  component: InspectedCard,
  args: { inspect: true, fault: 'none' },
  argTypes: { fault: { control: 'inline-radio', options: ['none', 'conflict', 'ambiguity'] } },
  parameters: { ownInspector: true },
  decorators: [
    (Story) => (
      <Resizable width={440} min={280}>
        <Story />
      </Resizable>
    ),
    example(
      'Click a view to see why it is there, then switch a constraint off or edit it. The ruler in the toolbar does the same for any other story.',
      source,
    ),
  ],
} satisfies Meta<typeof InspectedCard>;

async function findPanel(): Promise<ReturnType<typeof within>> {
  return within(await screen.findByRole('region', { name: 'Layout inspector' }, { timeout: 10_000 }));
}

export const Explain: Story = {
  name: 'Explain a view',
  async play({ args, canvas, userEvent }) {
    if (!args.inspect) return;
    const panel = await findPanel();
    const buy = canvas.getByText('Add to basket');
    await userEvent.click(buy);
    const [x, , width] = rectOf(buy, canvas.getByTestId('card'));
    await expect(x).toBe(20 + 72 + 16);
    await expect(await panel.findByText(new RegExp(`^lost by ${480 - width}`))).toBeVisible();
  },
};

export const Conflict: Story = {
  name: 'Mend a conflict',
  args: { fault: 'conflict' },
  parameters: { expectedLogs: ['cannot all hold'] },
  async play({ args, canvas, userEvent }) {
    if (!args.inspect || args.fault !== 'conflict') return;
    const panel = await findPanel();
    const size = (): number[] => rectOf(canvas.getByTitle('Photo'), canvas.getByTestId('card')).slice(2);
    await userEvent.click(await panel.findByRole('checkbox', { name: /\(tall\)/ }));
    await waitFor(() => expect(panel.getByRole('status')).toHaveTextContent('No problems'));
    await expect(size()).toEqual([72, 72]);
    await userEvent.click(panel.getByRole('button', { name: 'Undo all' }));
    await waitFor(() => expect(panel.getByRole('status')).toHaveTextContent('1 conflict'));
  },
};

export const Ambiguity: Story = {
  name: 'Find an ambiguity',
  args: { fault: 'ambiguity' },
  parameters: { expectedLogs: ['is ambiguous'] },
  async play({ args, canvas }) {
    if (!args.inspect || args.fault !== 'ambiguity') return;
    const list = within(await (await findPanel()).findByRole('group', { name: 'Ambiguous views' }));
    await expect(list.getByRole('button', { name: 'title' })).toBeVisible();
    await expect(rectOf(canvas.getByText('Oak stool'), canvas.getByTestId('card'))[0]).toBe(20 + 72 + 16);
  },
};
