import { work } from '@mortise/core/internal';
import {
  AutoLayout,
  StackView,
  useBreakpoint,
  useConstraint,
  useLayout,
  useView,
  useVisualFormat,
  View,
} from '@mortise/react';
import { act, render } from '@testing-library/react';
import { lazy, startTransition, Suspense, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Column, TEXT } from '../support/content.js';
import { byId, expectRects, frames, rectOf, takeLogs } from '../support/page.js';

function Padded({ children, ...props }) {
  return (
    <AutoLayout fit="height" constraints={['|-10-[a]-10-|', 'V:|-10-[a]-10-|']} {...props}>
      <View name="a">{children}</View>
    </AutoLayout>
  );
}

test.each(
  [
    ['normal flow', {}],
    ['a flex row', { display: 'flex' }],
    ['a flex column', { display: 'flex', flexDirection: 'column', alignItems: 'center' }],
    ['a grid', { display: 'grid', gridTemplateColumns: '1fr 100px' }],
    ['a float', { float: 'left' }],
    ['a table cell', { display: 'table-cell' }],
  ].flatMap((row) => [
    [...row, 'Short'],
    [...row, TEXT],
  ]),
)('a fitted layout sits in %s like a block (%#)', async (_, style, text) => {
  const Page = ({ id, children }) => (
    <div style={{ width: 300, display: 'flow-root' }}>
      <div id={id} style={style}>
        {children}
        <div style={{ width: 50, height: 70, flex: 'none' }} />
      </div>
    </div>
  );
  render(
    <>
      <Page id="ours">
        <Padded id="layout">{text}</Padded>
      </Page>
      <Page id="theirs">
        <div id="flow" style={{ padding: 10 }}>
          {text}
        </div>
      </Page>
    </>,
  );
  await frames();
  expectRects({ layout: rectOf('flow', 'theirs') }, { within: 'ours', tolerance: 1 });
});

test("a layout fitted on both sides shrink-wraps, inside its container's padding", () => {
  render(
    <Padded id="root" fit="both" style={{ padding: 5, border: '1px solid' }}>
      <div id="a" style={{ width: 40, height: 30 }} />
    </Padded>,
  );
  expectRects({ root: [0, 0, 72, 62], a: [16, 16, 40, 30] });
});

test('layouts nest three deep, and wrap as nested blocks do', async () => {
  render(
    <>
      <Padded id="root" style={{ width: 260 }}>
        <Padded>
          <Padded>{TEXT}</Padded>
        </Padded>
      </Padded>
      <div id="flow" style={{ width: 260, padding: 30, boxSizing: 'border-box' }}>
        {TEXT}
      </div>
    </>,
  );
  for (const width of [260, 700, 150]) {
    byId('root').style.width = byId('flow').style.width = `${width}px`;
    await frames(1);
    expectRects({ root: [0, 0, width, rectOf('flow')[3]] });
  }
});

test('an inner layout is a view of the outer, with its fitted size', () => {
  function Page() {
    const [outer, inner, box] = [useLayout(), useLayout({ fit: 'both' }), useView('box')];
    useConstraint([
      box.edges.equalTo(inner.edges.inset(5)),
      box.size.equalTo(50),
      inner.center.equalTo(outer),
    ]);
    return (
      <div id="root" ref={outer.ref} style={{ width: 200, height: 100 }}>
        <div id="inner" ref={inner.ref}>
          <div id="box" ref={box.ref} />
        </div>
      </div>
    );
  }
  render(<Page />);
  expectRects({ inner: [70, 20, 60, 60], box: [75, 25, 50, 50] });
});

test('a view scrolls its content guide, and scrolling solves nothing', async () => {
  render(
    <AutoLayout
      id="root"
      style={{ width: 200, height: 100 }}
      constraints={[
        '|[list]|',
        'V:|[list]|',
        '|[a]|',
        'V:|[a(300)]-40-|',
        ({ list }) => list.contentGuide.width.equalTo(list.frameGuide.width),
      ]}
    >
      <View id="list" name="list" scroll="vertical" style={{ border: '2px solid' }}>
        <View id="a" name="a" />
      </View>
    </AutoLayout>,
  );
  await frames();
  const list = byId('list');
  expect([list.scrollHeight, list.scrollWidth]).toEqual([340, list.clientWidth]);
  const { solves } = work;
  list.scrollTop = 50;
  await frames();
  expectRects({ a: [2, -48, list.clientWidth, 300] });
  expect(work.solves).toBe(solves);
});

test('the direction is inherited, and follows its changes', async () => {
  render(
    <div id="page" dir="rtl">
      <AutoLayout id="root" style={{ width: 200, height: 20 }} constraints={['|-10-[a(50)]', 'V:|[a]|']}>
        <View id="a" name="a" />
      </AutoLayout>
    </div>,
  );
  expectRects({ a: [140, 0, 50, 20] });
  byId('page').dir = 'ltr';
  await Promise.resolve();
  expectRects({ a: [10, 0, 50, 20] });
});

test('a breakpoint switches constraints before paint, and renders only when it is crossed', async () => {
  const onRender = vi.fn();
  function Page() {
    const [root, a] = [useLayout(), useView('a')];
    const size = useBreakpoint(root, { narrow: 0, wide: 400 });
    onRender(size);
    useVisualFormat([size === 'wide' ? '|[a(400)]-(>=0)-|' : '|[a]|', 'V:|[a]|'], { a });
    return (
      <div id="root" ref={root.ref} style={{ width: 500, height: 20 }}>
        <div id="a" ref={a.ref} />
      </div>
    );
  }
  render(<Page />);
  expectRects({ a: [0, 0, 400, 20] });
  onRender.mockClear();
  for (const width of [450, 420, 300, 250]) {
    byId('root').style.width = `${width}px`;
    await frames(1);
    expectRects({ a: [0, 0, Math.min(width, 400), 20] });
  }
  expect(onRender.mock.calls).toEqual([['narrow']]);
});

test('a suspended view is placed when it arrives, and a transition changes nothing until it commits', async () => {
  const arrivals = [];
  const [First, Second] = [30, 60].map((height) =>
    lazy(
      () =>
        new Promise((resolve) =>
          arrivals.push(() => resolve({ default: () => <View name="a" style={{ height }} /> })),
        ),
    ),
  );
  let advance;
  function Page() {
    const [second, setSecond] = useState(false);
    advance = () => startTransition(() => setSecond(true));
    return (
      <AutoLayout id="root" fit="height" constraints={['|[a]|', `V:|[a]-${second ? 5 : 0}-|`]}>
        <Suspense>{second ? <Second /> : <First />}</Suspense>
      </AutoLayout>
    );
  }
  render(<Page />);
  await act(async () => arrivals[0]());
  expect(rectOf('root')[3]).toBe(30);
  await act(async () => advance());
  expect(rectOf('root')[3]).toBe(30);
  await act(async () => arrivals[1]());
  expect(rectOf('root')[3]).toBe(65);
});

test('a layout that Suspense hides and shows again keeps working', async () => {
  let pending = null;
  function Gate() {
    if (pending) throw pending;
    return null;
  }
  const page = (text) => (
    <Suspense>
      <Column>{text}</Column>
      <Gate />
    </Suspense>
  );
  const { rerender } = render(page('Hi'));
  let resume;
  pending = new Promise((resolve) => (resume = resolve));
  rerender(page('Hi'));
  await frames();
  pending = null;
  await act(async () => resume());
  expectRects({ next: [0, 20, 200, 10] });
});

function attach(element) {
  onTestFinished(() => element.remove());
  return document.body.appendChild(element);
}

test.each([
  ['a portal', () => attach(document.createElement('div'))],
  ['a shadow root', () => attach(document.createElement('div')).attachShadow({ mode: 'open' })],
  [
    'an iframe',
    async () => {
      const frame = Object.assign(document.createElement('iframe'), {
        srcdoc: '<body style="font: 16px/20px serif">',
      });
      await new Promise((resolve) => attach(frame).addEventListener('load', resolve));
      return frame.contentDocument.body;
    },
  ],
])('a layout in %s is laid out, and follows its size and content', async (_, makeTarget) => {
  const target = await makeTarget();
  render(
    <StackView>
      <div>
        {createPortal(
          <div id="page" style={{ width: 200 }}>
            <Column width="auto">Hi</Column>
          </div>,
          target,
        )}
      </div>
    </StackView>,
  );
  const rect = (id) => rectOf(target.querySelector(id), target.querySelector('#root'));
  expect(rect('#next')).toEqual([0, 20, 200, 10]);
  target.querySelector('#page').style.width = '120px';
  await expect.poll(() => rect('#next')).toEqual([0, 20, 120, 10]);
  target.querySelector('#a').firstChild.data = 'Hi there, all of you';
  await expect.poll(() => rect('#next')).toEqual([0, 40, 120, 10]);
});

test('an ambiguous layout is warned of once, after it has settled', async () => {
  const page = (gap) => (
    <AutoLayout style={{ width: 300, height: 20 }} constraints={[`|[a]-${gap}-[b]|`, 'V:|[a]', 'V:|[b]']}>
      <View name="a">A</View>
      <View name="b">B</View>
    </AutoLayout>
  );
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  onTestFinished(() => vi.useRealTimers());
  const { rerender } = render(page(8));
  vi.advanceTimersByTime(2000);
  rerender(page('(8@900)'));
  vi.advanceTimersByTime(2000);
  expect(takeLogs()).toEqual([expect.stringContaining('leave a.width, b.leading, b.width open')]);
});
