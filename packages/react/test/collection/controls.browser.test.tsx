import { listLayout } from '@mortise/react/collection';
import { act } from '@testing-library/react';
import { createPortal } from 'react-dom';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { byId, frames, takeLogs } from '../support/page.js';
import { cell, mounted, range, real, row, scrollTo, show } from './harness.js';

const sections = range(20).map((s) => ({ key: s, items: range(3, s * 3) }));

/** Puts a button before the list, and another after it. */
function surround() {
  const [before, after] = ['before', 'after'].map((id) =>
    Object.assign(document.createElement('button'), { id }),
  );
  document.body.prepend(before);
  document.body.append(after);
  onTestFinished(() => [before, after].forEach((button) => button.remove()));
}

async function focus(id) {
  act(() => byId(id).focus());
  await frames();
}

describe('what holds the focus stays mounted', () => {
  test('until the focus has left it', async () => {
    const { handle } = show({ items: range(1000) });
    act(() => handle.focusItem(0));
    act(() => handle.focusItem(500));
    await frames();
    expect(document.activeElement).toBe(row(500));
    expect(mounted()).not.toContain(0);
  });

  test.each(['renderHeader', 'renderFooter'])('from %s', async (name) => {
    show({ sections, [name]: ({ key }) => <input id={`field${key}`} /> });
    await focus('field0');
    await scrollTo(2000);
    expect(document.activeElement.id).toBe('field0');
  });

  test('through a portal, until the focus goes elsewhere', async () => {
    const dialog = createPortal(
      ['first', 'second'].map((id) => <input key={id} id={id} />),
      document.body,
    );
    show({ items: range(200), renderItem: (item) => <div id={`c${item}`}>{item === 1 && dialog}</div> });
    await focus('first');
    await scrollTo(2000);
    act(() => byId('first').blur());
    await scrollTo(2010);
    await focus('second');
    await scrollTo(2020);
    expect(document.activeElement.id).toBe('second');
    act(() => row(55).focus());
    await scrollTo(2030);
    expect(cell(1)).toBeNull();
  });
});

test('a control in a cell keeps its clicks and keys', async () => {
  const onActivate = vi.fn();
  const controls = [{ role: 'checkbox' }, { role: 'switch', tabIndex: -1 }, { tabIndex: 0 }, { role: 'img' }];
  const renderItem = (item) => (
    <div {...controls[item]}>
      <span id={`c${item}`}>Label</span>
    </div>
  );
  show({ items: range(4), renderItem, onActivate });
  for (const item of range(3)) await real('click', cell(item));
  await real('keyboard', '{Enter}');
  await real('click', cell(3));
  expect(onActivate.mock.calls).toEqual([[3]]);
});

describe('Tab', () => {
  const renderItem = (item) => (
    <div id={`c${item}`}>
      <input id={`field${item}`} />
    </div>
  );

  async function stopsUntil(last, keys) {
    const stops = [];
    while (stops.length < 8 && document.activeElement.id !== last) {
      await real('keyboard', keys);
      const { id, role } = document.activeElement;
      // Firefox stops at every scroller.
      if (id !== 'root') stops.push(id || role);
    }
    return stops;
  }

  test("passes through one row's controls, either way", async () => {
    show({ items: range(2000), renderItem });
    surround();
    await scrollTo(4000);
    await focus('before');
    expect(await stopsUntil('after', '{Tab}')).toEqual(['row', 'field100', 'after']);
    expect(await stopsUntil('before', '{Shift>}{Tab}{/Shift}')).toEqual(['field100', 'row', 'before']);
    expect(document.querySelector('[inert]')).toBeNull();
  });

  test("reaches the header and footer of that row's section, and those of an empty one", async () => {
    show({
      sections: sections.with(1, { key: 1, items: [] }),
      layout: listLayout({ itemSize: 40, headerSize: 30, footerSize: 30 }),
      renderItem,
      renderHeader: ({ key }) => <input id={`header${key}`} />,
      renderFooter: ({ key }) => <input id={`footer${key}`} />,
    });
    surround();
    await focus('before');
    expect((await stopsUntil('after', '{Tab}')).join(' ')).toBe(
      'header0 row field0 footer0 header1 footer1 after',
    );
  });
});

test('a repeated key is named once in the console, and every item is shown', () => {
  const { update } = show({ items: [0, 1, 2, 3], getKey: (item) => (item === 1 ? 'b' : 'a') });
  const third = cell(2);
  update({ items: [0, 1, 2, 3, 4] });
  expect(mounted()).toEqual([0, 1, 2, 3, 4]);
  expect(cell(2)).toBe(third);
  expect(takeLogs()).toEqual([expect.stringContaining('Duplicate key "a": items 0 and 2 both have it.')]);
});

test('so is a repeated key of a section', () => {
  show({ sections: [0, 1].map((item) => ({ key: 1, items: [item] })), renderHeader: () => 'Header' });
  expect(byId('root').textContent).toBe('Header0Header1');
  expect(takeLogs()).toEqual([expect.stringContaining('Duplicate key 1: sections 0 and 1')]);
});

test.each([
  ['ascend', [-3, 0, 2.5, 10]],
  ['do not ascend', [0, -3, 10, 2.5]],
])('keys that %s are found, and no others', (_, items) => {
  const { handle } = show({ items });
  expect(items.map((key) => handle.frameOf(key)?.y)).toEqual([0, 40, 80, 120]);
  expect([-4, 1, 11, '10', NaN].filter((key) => handle.frameOf(key))).toEqual([]);
});

test('what is fixed in a cell is neither trapped nor cut off, however far the focused cell is', async () => {
  const panel = { position: 'fixed', top: 450, left: 350, width: 50, height: 50 };
  const renderItem = (item) => <div id={`c${item}`}>{item === 0 && <button id="panel" style={panel} />}</div>;
  show({ items: range(100_000), renderItem });
  expect(document.elementFromPoint(375, 475)).toBe(byId('panel'));
  await real('click', byId('panel'));
  await scrollTo(3_000_000);
  expect(document.elementFromPoint(375, 475)).toBe(byId('panel'));
});
