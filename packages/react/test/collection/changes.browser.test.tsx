import { flowLayout, listLayout } from '@mortise/react/collection';
import { act } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { byId, frames } from '../support/page.js';
import { cell, mounted, range, rect, row, scrollTo, show, top, until, visible } from './harness.js';

/** An animation that stays where the test puts it, however slow the machine. */
function heldAt(initial) {
  const held = { progress: initial };
  return Object.assign(held, { transition: { duration: 1000, ease: () => held.progress } });
}
const opacity = (key) => Number(getComputedStyle(row(key)).opacity);
const squares = (side) =>
  flowLayout({ itemSize: { width: side, height: side }, itemSpacing: 0, lineSpacing: 0 });

describe('changes of data', () => {
  test('inserts, deletes and moves animate as one batch', async () => {
    const { transition } = heldAt(0.5);
    const { update } = show({
      items: [0, 1, 2, 3],
      transition,
      enter: { opacity: 0, scale: 0.1 },
      exit: { x: 100 },
    });
    update({ items: [3, 9, 0, 2] });
    expect([top(3), top(0), opacity(9)]).toEqual([120, 0, 0]);
    expect(rect(9)[2]).toBeCloseTo(30);
    await until(() => top(3) !== 120);
    expect([top(3), top(0), top(2), opacity(9)]).toEqual([60, 40, 100, 0.5]);
    expect(rect(9)[2]).toBeCloseTo(165);
    expect(rect(1)).toEqual([50, 40, 300, 40]);
    expect(row(1).inert).toBe(true);
  });

  test('a deleted cell keeps its last content, and then goes', async () => {
    const renderFrom = (names) => (item) => <div id={`c${item}`}>{names[item].toUpperCase()}</div>;
    const { update } = show({
      items: [0, 1],
      renderItem: renderFrom({ 0: 'a', 1: 'b' }),
      transition: { duration: 0.05 },
    });
    update({ items: [1], renderItem: renderFrom({ 1: 'b' }) });
    expect(cell(0).textContent).toBe('A');
    await until(() => cell(0) === null);
    expect(top(1)).toBe(0);
  });

  test('a cell that comes back while leaving turns round', async () => {
    const { update } = show({ items: [0, 1], transition: heldAt(0.5).transition });
    update({ items: [1] });
    await until(() => opacity(0) === 0.5);
    update({ items: [0, 1], transition: { duration: 0.05 } });
    expect([opacity(0), top(1), row(0).inert]).toEqual([0.5, 20, false]);
    await until(() => opacity(0) === 1 && top(1) === 40);
  });

  test('a function can slide a cell in from below the viewport', () => {
    const enter = (_, { frame, viewport }) => ({ y: viewport.height - frame.y });
    const { update } = show({ items: [0], enter, transition: heldAt(0).transition });
    update({ items: [0, 1] });
    expect([top(1), opacity(1)]).toEqual([400, 1]);
  });

  test('a self-sizing insert pushes the others by its real size', async () => {
    const renderItem = (item) => <div id={`c${item}`} style={{ height: item }} />;
    const { update } = show({
      items: [20, 30],
      layout: listLayout(),
      renderItem,
      transition: heldAt(0.5).transition,
    });
    update({ items: [20, 200, 30] });
    await until(() => top(30) !== 20);
    expect(top(30)).toBe(120);
  });

  test('the focus moves on from a deleted cell', () => {
    const { update } = show({ items: range(5) });
    act(() => row(2).focus());
    update({ items: [0, 1, 3, 4] });
    expect(document.activeElement).toBe(row(3));
  });
});

describe('changes of layout', () => {
  test('cells animate to their new frames, those from off screen too', async () => {
    const { update } = show({
      items: range(200),
      layout: squares(100),
      overscan: 0,
      transition: heldAt(0.5).transition,
    });
    expect(cell(20)).toBeNull();
    update({ layout: squares(50) });
    expect(rect(20)).toEqual([200, 600, 100, 100]);
    await until(() => top(20) !== 600);
    expect([rect(4), rect(20)]).toEqual([
      [150, 50, 75, 75],
      [150, 375, 75, 75],
    ]);
  });

  test('an interruption starts from where the cells are', async () => {
    const { update } = show({ items: range(200), layout: squares(50), transition: heldAt(0.5).transition });
    update({ layout: squares(100) });
    await until(() => rect(4)[2] === 75);
    update({ layout: squares(30), transition: { type: 'spring', duration: 0.2 } });
    expect(rect(4)).toEqual([150, 50, 75, 75]);
    await until(() => String(rect(4)) === '120,0,30,30');
  });

  test('the selected cell stays in view, and nothing jumps', async () => {
    const { update } = show({
      items: range(600),
      layout: squares(50),
      selectionMode: 'single',
      transition: { duration: 0.1 },
    });
    await scrollTo(1000);
    const before = visible().map((key) => [key, rect(key)]);
    update({ layout: squares(100), selectedKeys: [165] });
    expect(before.map(([key]) => [key, rect(key)])).toEqual(before);
    await until(() => mounted().length < 30);
    expect(rect(165)).toEqual([0, 300, 100, 100]);
  });

  test('an equal layout made in each render changes nothing', async () => {
    const layout = () => listLayout({ itemSize: () => 40 });
    const { update } = show({
      items: range(100),
      layout: layout(),
      selectionMode: 'single',
      selectedKeys: [0],
    });
    await scrollTo(15);
    update({ layout: layout() });
    expect(top(0)).toBe(-15);
  });

  test('the axis can change', async () => {
    const { update } = show({ items: range(100) });
    await scrollTo(2000);
    update({ layout: listLayout({ axis: 'horizontal', itemSize: 60 }) });
    expect(rect(50)).toEqual([0, 0, 60, 400]);
    update({ layout: listLayout({ itemSize: 40 }) });
    expect(rect(50)).toEqual([0, 0, 300, 40]);
  });

  test('a gesture can scrub, cancel and finish it', async () => {
    const { handle, update } = show({
      items: range(600),
      layout: squares(50),
      transition: { duration: 0.05 },
    });
    await scrollTo(1000);
    let scrub;
    act(() => void (scrub = handle.beginTransition(squares(100), { around: 144 })));
    scrub.update(0.5);
    update({ items: range(600) });
    await frames(5);
    expect(rect(144)).toEqual([0, 187.5, 75, 75]);
    act(() => scrub.cancel());
    await until(() => rect(144)[2] === 50);
    expect([top(144), byId('root').scrollTop]).toEqual([200, 1000]);

    act(() => void (scrub = handle.beginTransition(squares(100), { around: 144 })));
    scrub.update(0.2);
    act(() => scrub.finish());
    update({ layout: squares(100) });
    await until(() => String(rect(144)) === '0,175,100,100');
  });
});
