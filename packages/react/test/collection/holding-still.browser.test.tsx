import { listLayout } from '@mortise/react/collection';
import { act } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { byId, frames, rectOf } from '../support/page.js';
import { cell, mounted, range, real, rows, scrollTo, show, top, until, visible } from './harness.js';

async function resize(key, height) {
  cell(key).style.height = `${height}px`;
  await frames();
}

describe('what is being read holds still', () => {
  test('when the list is hidden, changed and shown', async () => {
    const { handle, update } = show({ items: range(2000), ...rows(() => 80) });
    act(() => handle.scrollToItem(50));
    await frames();
    byId('root').style.display = 'none';
    await frames();
    update({ items: range(2005, -5) });
    update({ items: range(2010, -10) });
    byId('root').style.display = '';
    await frames();
    expect([top(50), top(54)]).toEqual([0, 320]);
  });

  test.each([
    ['vertical', 'width', 'scrollTop'],
    ['vertical', 'height', 'scrollTop'],
    ['horizontal', 'width', 'scrollLeft'],
    ['horizontal', 'height', 'scrollLeft'],
  ])('when a %s list is folded to no %s, and opened', async (axis, side, position) => {
    const { update } = show({ items: range(2000), layout: listLayout({ axis, itemSize: 40 }) });
    await scrollTo(2010, position);
    const before = rectOf('c51');
    for (const size of [100, 0, 100, 300]) {
      update({ style: { [side]: size } });
      await frames();
    }
    update({ style: {} });
    await frames();
    expect(rectOf('c51')).toEqual(before);
  });

  test('when the list leaves the document and comes back', async () => {
    show({ items: range(2000) });
    await scrollTo(2010);
    const [root, parent] = [byId('root'), byId('root').parentElement];
    root.remove();
    await frames();
    parent.append(root);
    await frames();
    expect(top(50)).toBe(-10);
  });

  test.each([
    ['most of the view keeps its top', 200, [-200, 400]],
    ['a sliver of the view moves nothing below it', 480, [-580, 20]],
  ])('a growing row that fills %s', async (_, offset, expected) => {
    show({ items: range(40), ...rows((item) => (item === 0 ? 500 : 60)) });
    await scrollTo(offset);
    await resize(0, 600);
    expect([top(0), top(1)]).toEqual(expected);
  });

  test('in a long row that grows above what is in view, and then below it', async () => {
    const article = (grown) => (item) => (
      <article id={`c${item}`}>
        {range(9).map((i) => (
          <div key={i} id={`p${item}-${i}`} style={{ height: grown.includes(i) ? 250 : 100 }} />
        ))}
      </article>
    );
    const { update } = show({ items: range(5), layout: listLayout(), renderItem: article([]) });
    await scrollTo(320);
    for (const grown of [[1], [1, 8]]) {
      update({ renderItem: article(grown) });
      await frames();
      expect(rectOf('p0-3')[1]).toBe(-20);
    }
  });

  test('long after a scroll to an item', async () => {
    const { handle } = show({ items: range(200), ...rows(() => 60) });
    act(() => handle.scrollToItem(50, { align: 'center' }));
    await frames();
    await resize(49, 70);
    const before = top(49);
    const clock = vi.spyOn(performance, 'now').mockReturnValue(performance.now() + 2000);
    await resize(49, 300);
    clock.mockRestore();
    expect(top(49)).toBe(before);
  });

  test('a disclosure stays under the pointer as it opens and closes another', async () => {
    // Firefox's driver scrolls before it clicks.
    let clickedAt;
    const onClick = () => {
      clickedAt = top(50);
      cell(48).open = false;
    };
    const renderItem = (item) => (
      <details id={`c${item}`}>
        <summary id={`title${item}`} style={{ height: 40 }} onClick={onClick} />
        <div style={{ height: 100 }} />
      </details>
    );
    const { handle } = show({ items: range(200), layout: listLayout(), renderItem });
    act(() => handle.scrollToItem(47));
    cell(48).open = true;
    await frames();
    expect(top(50)).toBe(220);
    await real('click', byId('title50'));
    expect([top(49), top(50), top(51)]).toEqual([clickedAt - 40, clickedAt, clickedAt + 140]);
  });

  const editors = {
    'a text area': (
      <textarea
        id="editor"
        rows={1}
        style={{ display: 'block', font: 'inherit', padding: 0, border: 0, overflow: 'hidden' }}
        onInput={({ currentTarget: field }) => (field.rows = field.value.split('\n').length)}
      />
    ),
    'editable content': <div id="editor" contentEditable style={{ minHeight: 20 }} />,
  };

  test.each(Object.keys(editors))('the caret of %s in the last row stays in view', async (name) => {
    const renderItem = (item) => <div>{item === 29 ? editors[name] : <div style={{ height: 50 }} />}</div>;
    const { handle } = show({ items: range(30), layout: listLayout(), renderItem });
    act(() => handle.scrollToItem(29, { align: 'end' }));
    await real('click', byId('editor'));
    for (let line = 0; line < 3; line++) await real('keyboard', 'a{Enter}');
    const [, y, , height] = rectOf('editor');
    expect(height).toBeGreaterThanOrEqual(80);
    expect(Math.abs(y + height - 400)).toBeLessThanOrEqual(3);
  });
});

describe('a scroll in progress', () => {
  /** Scrolls a step in each frame. Returns the positions that the view set meanwhile: on iOS each ends the momentum. */
  async function glide(steps, step, onStep = () => undefined) {
    const root = byId('root');
    const { get, set } = Object.getOwnPropertyDescriptor(Element.prototype, 'scrollTop');
    const writes = [];
    Object.defineProperty(root, 'scrollTop', {
      configurable: true,
      get,
      set: (to) => (writes.push(to), set.call(root, to)),
    });
    // A slow frame must not pass for the end of the scroll.
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
    try {
      for (let i = 0; i < steps; i++) {
        const [key] = visible();
        const before = top(key);
        set.call(root, root.scrollTop + step);
        await act(() => new Promise(requestAnimationFrame));
        onStep(i);
        expect(top(key)).toBe(before - step);
      }
      const during = [...writes];
      act(() => void vi.advanceTimersByTime(200));
      return during;
    } finally {
      vi.useRealTimers();
    }
  }

  test.each([80, 30])(
    'goes on from the end, through rows of %i that were estimated at 50',
    async (height) => {
      const { handle } = show({ items: range(2000), ...rows(() => height) });
      act(() => handle.scrollToItem(1999, { align: 'end' }));
      await frames();
      expect(await glide(6, -100)).toEqual([]);
      const { scrollTop, scrollHeight } = byId('root');
      expect(scrollHeight - 400 - scrollTop).toBe(600);
    },
  );

  test('goes on through a prepend near the start', async () => {
    const { handle, update } = show({ items: range(100) });
    act(() => handle.scrollToItem(20));
    await frames();
    expect(await glide(4, -50, (i) => i === 1 && update({ items: range(110, -10) }))).toEqual([]);
    expect([top(15), byId('root').scrollTop]).toEqual([0, 1000]);
  });

  test('passes the old start without a jump', async () => {
    const { handle, update } = show({ items: range(100) });
    act(() => handle.scrollToItem(5));
    await frames();
    await glide(6, -60, (i) => i === 0 && update({ items: range(150, -50) }));
    expect(top(-4)).toBe(0);
  });

  test.each([
    ['an append', range(2001)],
    ['a prepend', range(2100, -100)],
  ])('arrives, if it is smooth, in spite of %s', async (_, items) => {
    const { handle, update } = show({ items: range(2000), transition: { duration: 0.2 } });
    act(() => handle.scrollToItem(1000, { behavior: 'smooth' }));
    update({ items });
    expect(top(0)).toBe(0);
    await until(() => cell(1000) && top(1000) === 0);
  });
});

describe('rows that have yet to be filled', () => {
  const PICTURE = `data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" width="300" height="120"/>`;
  const layout = listLayout({ estimatedItemSize: 200 });

  test('keep their estimate until their image loads', async () => {
    const renderItem = (item) => (
      <div id={`c${item}`} style={{ padding: 1 }}>
        <img style={{ display: 'block' }} />
      </div>
    );
    show({ items: range(3000), layout, renderItem });
    await frames();
    expect(mounted()).toEqual([0, 1, 2]);
    cell(0).firstChild.src = PICTURE;
    await until(() => top(1) === 122);
  });

  test('do not all mount when each is an empty box', async () => {
    show({ items: range(3000), layout, renderItem: (item) => <div id={`c${item}`} /> });
    await frames(5);
    expect(mounted().length).toBeLessThan(50);
  });

  test.each([
    ['render null', () => null],
    ['are hidden', () => <div hidden>Filtered out</div>],
  ])('are told from a long run of rows that %s', async (_, nothing) => {
    const renderItem = (item) => (item % 150 ? nothing() : <div id={`c${item}`} style={{ height: 300 }} />);
    show({ items: range(3000), layout: listLayout(), renderItem });
    await until(() => cell(150) && top(150) === 300);
  });

  test('are told from a few rows that are meant to be empty', async () => {
    show({ items: range(3000), ...rows((item) => (item % 10 === 0 ? 100 : 0)) });
    await until(() => cell(30) && top(30) === 300);
  });
});
