import { AutoLayout, StackView, View } from '@mortise/react';
import { LayoutInspector } from '@mortise/react/debug';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { byId, expectRects, takeLogs } from '../support/page.js';
import { panel, rowsOf, show } from './inspector.js';

function Page({ gap = 30, extra = [], enabled = true, onClick = undefined, disabled = false }) {
  return (
    <LayoutInspector enabled={enabled}>
      <AutoLayout
        id="root"
        constraints={[`H:|-${gap}-[a(<=100,150@500)]`, 'V:|[a(40)]', extra]}
        style={{ width: 300, height: 100 }}
      >
        <View as="button" name="a" id="a" onClick={onClick} disabled={disabled} />
      </AutoLayout>
    </LayoutInspector>
  );
}

const select = (name) =>
  userEvent.selectOptions(panel().getByRole('combobox'), panel().getByRole('option', { name }));
const press = (name) => userEvent.click(panel().getAllByRole('button', { name })[0]);
const toggle = (name) => userEvent.click(panel().getAllByRole('checkbox', { name })[0]);

async function enter(label, text) {
  await userEvent.fill(panel().getByLabelText(label), text);
  await userEvent.keyboard('{Enter}');
}

test('a selected view shows what decides it, and what lost by how much', async () => {
  show(<Page />);
  await select('a');
  expect(panel().getByText('x 30, width 100')).toBeVisible();
  expect(rowsOf('Horizontal constraints of a').slice(0, 3)).toEqual([
    expect.stringMatching(/^a\.leading == root\.leading \+ 30 \| decides from H:\|-30-/),
    expect.stringMatching(/^a\.width <= 100 \| decides/),
    expect.stringMatching(/^a\.width == 150 @500 \| lost by 50 /),
  ]);
});

test('the page keeps its clicks until Pick is on or Alt is held, and gets them back with Escape', async () => {
  const onClick = vi.fn();
  show(<Page onClick={onClick} />);
  const selected = () => panel().getByRole('combobox').selectedOptions[0].text.trim();
  await userEvent.click(byId('a'));
  expect([selected(), onClick.mock.calls.length]).toEqual(['Select a view…', 1]);
  await userEvent.click(byId('root'), { modifiers: ['Alt'] });
  expect(selected()).toBe('root');
  await press('Pick');
  await userEvent.click(byId('a'));
  expect([selected(), onClick.mock.calls.length]).toEqual(['a', 1]);
  await userEvent.keyboard('{Escape}');
  await userEvent.click(byId('a'));
  expect(onClick).toHaveBeenCalledTimes(2);
});

test('a disabled control can be picked', async () => {
  show(<Page disabled />);
  await press('Pick');
  await userEvent.click(byId('a'), { force: true });
  expect(panel().getByText('x 30, width 100')).toBeVisible();
});

test('a constraint is switched off and on again, and its switch keeps the focus', async () => {
  show(<Page />);
  await select('a');
  await toggle('a.width <= 100');
  expectRects({ a: [30, 0, 150, 40] });
  expect(rowsOf('Edits')).toEqual([expect.stringMatching(/^a\.width <= 100 \| off/)]);
  await userEvent.keyboard(' ');
  expectRects({ a: [30, 0, 100, 40] });
  expect(panel().queryByRole('group', { name: 'Edits' })).toBeNull();
});

test('a constant is edited in place, and a bad value is refused with the reason', async () => {
  show(<Page />);
  await select('a');
  await press('Edit a.width <= 100');
  await enter('Constant', '120');
  expectRects({ a: [30, 0, 120, 40] });
  await userEvent.keyboard('{ArrowUp}');
  expectRects({ a: [30, 0, 121, 40] });
  await enter('Constant', '');
  expect(panel().getByRole('alert')).toHaveTextContent('The constant must be a number.');
  await enter('Priority', '1001');
  expect(panel().getByRole('alert')).toHaveTextContent('at most 1000');
  expectRects({ a: [30, 0, 121, 40] });
  await enter('Priority', '400');
  expectRects({ a: [30, 0, 150, 40] });
  await press('Undo all');
  expectRects({ a: [30, 0, 100, 40] });
});

test('edits outlive a render, yield to the app, and end with the inspector', async () => {
  const { rerender } = show(<Page />);
  await select('a');
  await toggle('a.width <= 100');
  await press(/^Edit a\.leading/);
  await enter('Constant', '70');
  rerender(<Page />);
  expectRects({ a: [70, 0, 150, 40] });
  rerender(<Page gap={45} />);
  expectRects({ a: [45, 0, 150, 40] });
  rerender(<Page gap={45} enabled={false} />);
  await vi.waitFor(() => expectRects({ a: [45, 0, 100, 40] }));
});

test('a conflict lists its constraints, and goes when the broken one may yield', async () => {
  show(<Page extra={['H:[a(>=200)]']} />);
  expect(takeLogs()).toEqual([expect.stringContaining('cannot all hold')]);
  expect(panel().getByRole('status')).toHaveTextContent('1 conflict');
  expect(rowsOf('Conflicts')).toEqual([
    expect.stringMatching(/^a\.width <= 100 \| from H:/),
    expect.stringMatching(/^a\.width >= 200 \| broken from H:\[a\(>=200\)\]/),
  ]);
  expect(panel().getByRole('group', { name: 'Conflicts' })).toHaveTextContent('priority 999');
  await press('Edit a.width >= 200');
  await enter('Priority', '999');
  expect(panel().getByRole('status')).toHaveTextContent('No problems');
  expect(document.activeElement).toHaveAccessibleName('Layout inspector');
});

test('selecting a view brings its explanation into sight below the conflicts', async () => {
  show(<Page extra={[200, 210, 220, 230].map((width) => `H:[a(${width})]`)} />);
  expect(takeLogs()).toHaveLength(4);
  await userEvent.click(byId('a'), { modifiers: ['Alt'] });
  const { x, y } = panel().getByText('x 30, width 100').getBoundingClientRect();
  expect(document.elementFromPoint(x + 2, y + 5)).toHaveTextContent('x 30, width 100');
});

test("a stack's own constraints are explained but cannot be edited, and a long list starts short", async () => {
  show(
    <LayoutInspector>
      <StackView name="column" axis="vertical" spacing={2}>
        {Array.from({ length: 30 }, (_, i) => (
          <p key={i} style={{ margin: 0 }}>{`Row ${i}`}</p>
        ))}
      </StackView>
    </LayoutInspector>,
  );
  await select('p “Row 29”');
  expect(panel().getByText(`y ${29 * 22}, height 20`)).toBeVisible();
  expect(rowsOf('Vertical constraints of p')).toHaveLength(16);
  await press(/^Show more/);
  expect(rowsOf('Vertical constraints of p').length).toBeGreaterThan(29);
  expect(panel().queryAllByRole('button', { name: /^Edit/ })).toEqual([]);
});

test("the panel says which constraints the server's HTML leaves out", async () => {
  const { rerender } = show(<Page />);
  await userEvent.click(panel().getByText('Server HTML'));
  await expect.poll(() => panel().queryByText('The layout of a is exact.')).not.toBeNull();
  rerender(<Page extra={({ root, a }) => a.width.atMost(root.height.times(0.1))} />);
  await expect.poll(() => panel().queryByText('The layout of a leaves out:')).not.toBeNull();
  expect(panel().getByRole('group', { name: 'Server HTML' }).querySelector('code').textContent).toMatch(
    /^a.width <= root.height \* 0.1/,
  );
});
