import { CollectionView, listLayout } from '@mortise/react/collection';
import { act, render } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { byId, frames, takeLogs } from '../support/page.js';
import { cell, range, real, row, until } from './harness.js';

const uneven = (item) => <div id={`c${item}`} style={{ height: 30 + (Math.abs(item) % 5) * 20 }} />;
const mountedIn = (id) => [...byId(id).querySelectorAll('[id^=c]')].map(({ id }) => Number(id.slice(1)));

afterEach(() => {
  document.documentElement.removeAttribute('style');
  window.scrollTo(0, 0);
});

describe.each(['the window', 'an ancestor'])('scrolled by %s', (kind) => {
  const isWindow = kind === 'the window';
  const box = () => (isWindow ? document.documentElement : byId('box'));
  const height = () => box().clientHeight;
  /** From the top of what the scroller shows. */
  const edge = (element, side = 'top') =>
    Math.round(element.getBoundingClientRect()[side] - (isWindow ? 0 : 25)) + 0;
  const firstInView = (id = 'first') => mountedIn(id).find((key) => edge(cell(key)) >= 0);

  async function scrollTo(top) {
    box().scrollTo({ top, behavior: 'instant' });
    await frames();
  }

  /** A page of 300 px, a list, 100 px, perhaps a second list, and 2,000 px. */
  function showPage(initial, second) {
    const [ancestor, ...refs] = [createRef(), createRef(), createRef()];
    let props = initial;
    const list = (id, ref, own) => (
      <CollectionView
        id={id}
        ref={ref}
        scroller={isWindow ? 'window' : ancestor}
        getKey={(item) => item}
        renderItem={(item) => <div id={`c${item}`}>{item}</div>}
        layout={listLayout({ itemSize: 40 })}
        transition={false}
        {...own}
      />
    );
    const frame = { height: 400, marginTop: 20, border: '5px solid', padding: '0 10px', overflow: 'auto' };
    const page = () => (
      <StrictMode>
        <div id="box" ref={ancestor} style={isWindow ? undefined : frame}>
          <div id="above" style={{ height: 300 }}>
            <input id="before" />
          </div>
          {list('first', refs[0], props)}
          <div id="between" style={{ height: 100 }} />
          {second && list('second', refs[1], second)}
          <div id="below" style={{ height: 2000 }} />
        </div>
      </StrictMode>
    );
    const { rerender, unmount } = render(page());
    const update = (changes) => ((props = { ...props, ...changes }), rerender(page()));
    return { handle: refs[0].current, other: refs[1].current, update, unmount };
  }

  test('it takes its room in the page, and mounts only what the page shows', async () => {
    showPage({ items: range(10_000), overscan: 0 });
    expect([box().scrollTop, edge(cell(0)), edge(byId('between'))]).toEqual([0, 300, 400_300]);
    expect(mountedIn('first')).toEqual(range(Math.ceil((height() - 300) / 40)));
    await scrollTo(200_300);
    expect(mountedIn('first')).toEqual(range(Math.ceil(height() / 40), 5000));
    expect(edge(cell(5000))).toBe(0);
  });

  test('it goes to an unmeasured item of the second list, and then of the first', async () => {
    const sized = { layout: listLayout(), renderItem: uneven };
    const { handle, other } = showPage(
      { items: range(2000), ...sized },
      { items: range(2000, 5000), ...sized },
    );
    box().style.scrollBehavior = 'smooth';
    act(() => other.scrollToItem(5001, { align: 'end' }));
    await frames(4);
    expect(edge(cell(5001), 'bottom')).toBe(height());
    expect(edge(cell(1999), 'bottom')).toBe(edge(byId('between')));
    act(() => handle.scrollToItem(700));
    await frames(4);
    expect(edge(cell(700))).toBe(0);
    expect(mountedIn('second')).toEqual([5000]);
  });

  test('scrolling up through unmeasured rows moves them by just as much', async () => {
    const { handle } = showPage({ items: range(2000), layout: listLayout(), renderItem: uneven });
    act(() => handle.scrollToItem(1000));
    for (let step = 0; step < 8; step++) {
      const key = firstInView();
      const before = edge(cell(key));
      await scrollTo(box().scrollTop - 130);
      expect(edge(cell(key))).toBe(before + 130);
    }
  });

  test('what is being read holds still through a prepend, in the list or below it', async () => {
    const { update } = showPage({ items: range(100) });
    await scrollTo(1100);
    update({ items: range(150, -50) });
    await until(() => box().scrollTop === 3100);
    expect(edge(cell(20))).toBe(0);
    await scrollTo(6900);
    update({ items: range(300, -100) });
    expect(edge(byId('below'))).toBe(-500);
    await until(() => box().scrollTop === 12_900);
    update({ items: range(10) });
    await frames();
    expect(edge(byId('below'))).toBe(-500);
  });

  test('changes leave the page alone while the list starts in view', async () => {
    const { update } = showPage({ items: range(100), layout: listLayout(), renderItem: uneven });
    await scrollTo(120);
    update({ items: range(150, -50) });
    await frames();
    expect([box().scrollTop, edge(cell(-50))]).toEqual([120, 180]);
  });

  test('it fills the view when what stands above it goes, with no scroll', async () => {
    showPage({ items: range(1000), overscan: 0 });
    await frames();
    byId('above').style.height = '0';
    await until(() => mountedIn('first').length === Math.ceil(height() / 40));
  });

  test('headers pin and items arrive clear of the scroll padding', async () => {
    const { handle } = showPage({
      sections: range(5).map((key) => ({ key, items: range(100, key * 100) })),
      layout: listLayout({ itemSize: 40, headerSize: 30, pinHeaders: true }),
      renderHeader: ({ key }) => <div id={`h${key}`} />,
    });
    box().style.scrollPaddingTop = '50px';
    await frames();
    act(() => handle.scrollToItem(250));
    expect([edge(byId('h2')), edge(cell(250))]).toEqual([50, 80]);
  });

  test('Tab finds a list that is out of view, and the keys scroll the page', async () => {
    showPage({ items: range(500) });
    byId('above').style.height = '3000px';
    await until(() => mountedIn('first').length === 1);
    byId('before').focus();
    await real('keyboard', '{Tab}');
    expect(document.activeElement).toBe(row(0));
    await real('keyboard', '{End}');
    await until(() => document.activeElement === cell(499)?.closest('[role=row]'));
    expect(edge(cell(499), 'bottom')).toBe(height());
  });

  test('a state is restored in the first paint', async () => {
    const props = { items: range(2000), layout: listLayout(), renderItem: uneven };
    const { handle, unmount } = showPage(props);
    await scrollTo(30_017);
    const key = firstInView();
    const [state, before] = [handle.getScrollState(), edge(cell(key))];
    unmount();
    showPage({ ...props, initialScrollState: state });
    expect(edge(cell(key))).toBe(before);
  });

  test('it sticks to its end, and asks for more only while an end is near', async () => {
    const onNearEnd = vi.fn();
    const { update } = showPage({ items: range(100), stickToEnd: true, onNearEnd });
    update({ items: range(110) });
    expect(edge(cell(109), 'bottom')).toBe(height());
    await scrollTo(box().scrollTop + height() + 200);
    onNearEnd.mockClear();
    update({ items: range(120) });
    expect(edge(byId('between'))).toBe(-200);
    expect(onNearEnd).not.toHaveBeenCalled();
  });

  test('hidden and shown, it comes back to a reader who was in it, and leaves any other alone', async () => {
    const { update } = showPage({ items: range(1000) });
    const blink = async (meanwhile) => {
      update({ hidden: true });
      await frames();
      await scrollTo(meanwhile);
      update({ hidden: false });
      await frames();
    };
    await scrollTo(20_300);
    await blink(0);
    expect(edge(cell(500))).toBe(0);
    await scrollTo(0);
    await blink(100);
    expect([box().scrollTop, edge(cell(0))]).toEqual([100, 200]);
  });

  test('content past the browser’s limit reaches both its ends', async () => {
    const { handle } = showPage({ items: range(300_000), layout: listLayout({ itemSize: 200 }) });
    act(() => handle.scrollToItem(150_000));
    expect(edge(cell(150_000))).toBe(0);
    await scrollTo(box().scrollHeight - 2200);
    expect(edge(cell(299_999), 'bottom')).toBe(edge(byId('between')));
    await scrollTo(0);
    expect(edge(cell(0))).toBe(300);
  });
});

test('an element that scrolls the view in place of its scroller is named', async () => {
  render(
    <main id="box" style={{ height: 200, overflow: 'auto' }}>
      <CollectionView
        scroller="window"
        items={range(100)}
        getKey={(item) => item}
        layout={listLayout()}
        renderItem={uneven}
      />
    </main>,
  );
  byId('box').scrollTop = 50;
  await frames();
  expect(takeLogs()).toEqual([expect.stringContaining('A <main> scrolls a collection view')]);
});

test.each(['ltr', 'rtl'])('an ancestor scrolls a horizontal list, %s', (dir) => {
  const [ancestor, view] = [createRef(), createRef()];
  render(
    <div id="box" ref={ancestor} dir={dir} style={{ width: 300, overflow: 'auto' }}>
      <CollectionView
        ref={view}
        scroller={ancestor}
        style={{ height: 80, marginInlineStart: 120 }}
        items={range(1000)}
        getKey={(item) => item}
        layout={listLayout({ axis: 'horizontal', itemSize: 50 })}
        renderItem={(item) => <div id={`c${item}`} />}
      />
    </div>,
  );
  act(() => view.current.scrollToItem(400));
  const side = dir === 'ltr' ? 'left' : 'right';
  expect(Math.abs(byId('box').scrollLeft)).toBe(20_120);
  expect(cell(400).getBoundingClientRect()[side]).toBe(byId('box').getBoundingClientRect()[side]);
});

test.each([
  ['page', /but is "page"/],
  [document.createElement('aside'), /but is a <aside> that is not one/],
])('a scroller that is neither the window nor an ancestor is named in an error', (scroller, message) => {
  const props = { items: [], getKey: String, layout: listLayout(), renderItem: String };
  expect(() => render(<CollectionView scroller={scroller} {...props} />)).toThrow(message);
  takeLogs();
});
