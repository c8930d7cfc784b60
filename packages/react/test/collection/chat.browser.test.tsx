import { AutoLayout, View } from '@mortise/react';
import { CollectionView, listLayout } from '@mortise/react/collection';
import { act, render } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames } from '../support/page.js';
import {
  beforePaint,
  cell,
  range,
  real,
  rect,
  row,
  rows,
  scrollTo,
  show,
  top,
  until,
  visible,
} from './harness.js';

const chat = (props) =>
  show({ stickToEnd: true, items: range(500), ...rows((item) => 30 + Math.abs(item % 4) * 20), ...props });
const bottom = (key) => top(key) + rect(key)[3];
const scrollBy = (distance) => scrollTo(byId('root').scrollTop + distance);
const setHeight = (element, height) => () => (element.style.height = `${height}px`);

describe('stickToEnd', () => {
  test('starts at the end, and stays through appends, growth and a resized viewport', async () => {
    const onAtEndChange = vi.fn();
    const { update } = chat({ onAtEndChange });
    expect(bottom(499)).toBe(400);
    update({ items: range(530) });
    expect(bottom(529)).toBe(400);
    await frames();
    expect(await beforePaint(setHeight(cell(529), 700), () => bottom(529))).toBe(400);
    for (const height of [150, 520, 300])
      expect(await beforePaint(setHeight(byId('root'), height), () => bottom(529))).toBe(height);
    expect(onAtEndChange.mock.calls).toEqual([[true]]);
  });

  test('starts at the end inside a layout, whose refs Strict Mode takes off for a moment', async () => {
    const list = (id, style) => (
      <CollectionView
        id={id}
        style={style}
        stickToEnd
        items={range(10)}
        getKey={(item) => item}
        layout={listLayout()}
        renderItem={() => <div style={{ height: 40 }} />}
      />
    );
    render(
      <StrictMode>
        {list('other', { height: 100 })}
        <AutoLayout style={{ height: 300 }} constraints={['H:|[view]|', 'V:|[view]-50-|']}>
          <View name="view">{list('root', { position: 'absolute', inset: 0 })}</View>
        </AutoLayout>
      </StrictMode>,
    );
    await frames();
    const { scrollTop, clientHeight, scrollHeight } = byId('root');
    expect([clientHeight, scrollHeight - scrollTop]).toEqual([250, 250]);
  });

  test('starts at the end of data that comes late, in a view that is shown late', async () => {
    const { update } = chat({ items: [], style: { display: 'none' } });
    update({ items: range(500) });
    update({ style: {} });
    await until(() => cell(499));
    expect(bottom(499)).toBe(400);
  });

  test('lets go when the reader scrolls away, and sticks again on their return', async () => {
    const onAtEndChange = vi.fn();
    const { update } = chat({ onAtEndChange });
    await scrollBy(-5);
    update({ items: range(502) });
    expect(await beforePaint(setHeight(cell(500), 200), () => bottom(499))).toBe(405);
    await scrollBy(1000);
    update({ items: range(503) });
    expect(bottom(502)).toBe(400);
    expect(onAtEndChange.mock.calls).toEqual([[true], [false], [true]]);
  });

  test('the keyboard leaves the end and comes back to it, in spite of an inset', async () => {
    const { update } = chat({ layout: listLayout({ inset: 30 }) });
    act(() => row(499).focus());
    await real('keyboard', '{PageUp}{PageUp}');
    const [key] = visible();
    const before = top(key);
    update({ items: range(501) });
    expect(top(key)).toBe(before);
    await real('keyboard', '{End}');
    update({ items: range(502) });
    expect(bottom(501)).toBe(370);
  });

  test.each(['instant', 'smooth'])('scrollToEnd, %s, reaches an end that moves on', async (behavior) => {
    const { handle, update } = chat({ transition: { duration: 0.1 } });
    act(() => handle.scrollToItem(100));
    expect(top(100)).toBe(0);
    act(() => handle.scrollToEnd({ behavior }));
    update({ items: range(510) });
    await until(() => handle.getScrollState().isAtEnd);
    update({ items: range(520), transition: false });
    expect(bottom(519)).toBe(400);
  });

  test('short content rests at the end, until it is long enough to scroll', () => {
    const { update } = chat({ items: range(2) });
    expect([top(0), bottom(1), byId('root').scrollHeight]).toEqual([320, 400, 400]);
    update({ items: range(40) });
    expect(bottom(39)).toBe(400);
    update({ items: range(1) });
    expect([bottom(0), byId('root').scrollHeight]).toEqual([400, 400]);
    update({ stickToEnd: false });
    expect(top(0)).toBe(0);
  });

  test('sideways and right to left, the end is on the left', () => {
    const layout = listLayout({ axis: 'horizontal', itemSize: 50 });
    const { update } = chat({ items: range(2), layout, dir: 'rtl' });
    expect(rect(1)[0]).toBe(0);
    update({ items: range(50) });
    expect(rect(49)[0]).toBe(0);
  });

  test('an older page arrives without a jump, even at the very start', async () => {
    const { update } = chat();
    await scrollTo(0);
    update({ items: range(550, -50) });
    expect(top(0)).toBe(0);
    await scrollBy(-100);
    expect(top(0)).toBe(100);
  });

  test('a restored view goes back to the end if it was there, and otherwise to its item', () => {
    const { handle, unmount } = chat();
    const atEnd = handle.getScrollState();
    act(() => handle.scrollToItem(100));
    const away = handle.getScrollState();
    unmount();
    const second = chat({ items: range(600), initialScrollState: atEnd });
    expect(bottom(599)).toBe(400);
    second.unmount();
    chat({ initialScrollState: away }).update({ items: range(600) });
    expect(top(100)).toBe(0);
  });
});

test('an end that is near is reported once for each item that is at it', async () => {
  const calls = [];
  const { update } = show({
    items: [],
    onNearStart: () => calls.push('start'),
    onNearEnd: () => calls.push('end'),
  });
  expect(calls).toEqual([]);
  update({ items: range(100) });
  await scrollTo(100);
  await scrollTo(3190);
  expect(calls.splice(0)).toEqual(['start']);
  await scrollTo(3210);
  await scrollTo(3500);
  expect(calls.splice(0)).toEqual(['end']);
  update({ items: range(101) });
  expect(calls.splice(0)).toEqual(['end']);
  update({ items: range(200) });
  await scrollTo(390);
  expect(calls).toEqual(['start']);
});
