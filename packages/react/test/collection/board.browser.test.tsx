import { CollectionView, listLayout, useBoard } from '@mortise/react/collection';
import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test } from 'vitest';
import { byId, frames, rectOf, takeLogs } from '../support/page.js';
import { BoardPage } from './board-page.js';
import { real, row, until } from './harness.js';

const columns = { a: [1, 2, 3], b: [4, 5], c: [] };
const said = () => [...document.querySelectorAll('[aria-live]')].map(({ textContent }) => textContent);
const columnOf = (key) => row(key).closest('[role=grid]').id;

async function showBoard(props, focused) {
  window.moves = [];
  render(<BoardPage columns={columns} {...props} />, { wrapper: StrictMode });
  await frames();
  row(focused).focus();
}

async function press(...keys) {
  for (const key of keys) await real('keyboard', key);
}

describe('keyboard', () => {
  test('arrows take a card across at its height and into an empty column, with the focus and a word', async () => {
    await showBoard({}, 2);
    await press(' ', '{ArrowRight}');
    expect(said()).toContain('Card 2 moved to position 2 of 3 in Column b.');
    await until(() => rectOf('c5', 'b')[1] === 100 && rectOf('c3', 'a')[1] === 50);
    await press('{ArrowRight}', '{ArrowRight}', ' ');
    expect(window.moves).toEqual([[2, 'a', 1, 'c', 0]]);
    expect([columnOf(2), document.activeElement]).toEqual(['c', row(2)]);
    expect(said()).toContain('Dropped Card 2 at position 1 of 1 in Column c.');
  });

  test('the focus stays with a card whose move is stored late', async () => {
    await showBoard({ stores: false }, 2);
    await press(' ', '{ArrowRight}', ' ');
    expect([columnOf(2), document.activeElement]).toEqual(['a', row(2)]);
    await act(async () => window.store());
    await until(() => document.querySelectorAll('#c2').length === 1);
    expect([columnOf(2), document.activeElement]).toEqual(['b', row(2)]);
  });

  test('Escape brings the card and the focus home', async () => {
    await showBoard({}, 2);
    await press(' ', '{ArrowRight}', '{ArrowUp}', '{Escape}');
    expect([window.moves, columnOf(2), document.activeElement]).toEqual([[], 'a', row(2)]);
    expect(said()).toContain('Cancelled. Card 2 is back at position 2 of 3 in Column a.');
  });

  test('Tab cancels a visit, and the focus is not lost with the visiting cell', async () => {
    await showBoard({ handles: true, columns: { a: [1], b: [] } }, 1);
    await press(' ', '{ArrowRight}', '{Tab}');
    await until(() => columnOf(1) === 'a' && document.activeElement !== document.body);
    expect(window.moves).toEqual([]);
  });

  test('a column that refuses is stepped over, right to left too', async () => {
    await showBoard({ closed: ['b'], dir: 'rtl' }, 1);
    await press(' ', '{ArrowLeft}', ' ');
    expect(window.moves).toEqual([[1, 'a', 0, 'c', 0]]);
  });

  test('Down leads on from the end of one stacked list to the start of the next', async () => {
    await showBoard({ stacked: true, scroller: 'window', style: { width: 150 } }, 2);
    await press(' ', '{ArrowDown}', '{ArrowDown}', ' ');
    expect(window.moves).toEqual([[2, 'a', 1, 'b', 0]]);
  });

  test('a handle that has the focus lifts its card', async () => {
    await showBoard({ handles: true }, 1);
    byId('g1').focus();
    await press(' ', '{ArrowRight}', '{Enter}');
    expect(window.moves).toEqual([[1, 'a', 0, 'b', 0]]);
  });
});

describe('mistakes', () => {
  function Views({ keys, ...props }) {
    const board = useBoard({ onMove() {} });
    const shared = { board, items: [], getKey: String, layout: listLayout(), renderItem: String, ...props };
    return keys.map((key, i) => <CollectionView key={i} boardKey={key} {...shared} />);
  }

  test('a missing boardKey and a board that is none are named', () => {
    expect(() => render(<Views keys={[undefined]} />)).toThrow(/needs a boardKey/);
    expect(() => render(<Views keys={['a']} board="tasks" />)).toThrow(
      /must come from useBoard, but is "tasks"/,
    );
    takeLogs();
  });

  test('a repeated boardKey is named', async () => {
    render(<Views keys={['a', 'a']} />);
    await frames();
    expect(takeLogs()[0]).toMatch(/Two views on a board have the boardKey "a"/);
  });

  test('a column that has an item with the same key does not take it', async () => {
    await showBoard({ columns: { a: [1], b: [1] } }, 1);
    await press(' ', '{ArrowRight}', ' ');
    expect(window.moves).toEqual([]);
    expect(takeLogs()).toEqual([
      expect.stringMatching(/item 1 cannot move to "b", which has one with that key/),
    ]);
  });
});
