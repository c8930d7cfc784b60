import { AutoLayout, StackView, useConstraint, useGuide, useLayout, useView, View } from '@mortise/react';
import { LayoutInspector } from '@mortise/react/debug';
import { StrictMode } from 'react';
import { expect, test } from 'vitest';
import { work } from '@mortise/core/internal';
import { byId, frames, takeLogs } from '../support/page.js';
import { drawnAt, markOf, panel, show } from './inspector.js';

function Pair({ constraints = [], style = {}, ...props }) {
  return (
    <AutoLayout
      id="root"
      constraints={['H:|-[a(100)]-30-[b(50)]', 'V:|-[a,b(40)]', 'V:[a(40)]', constraints]}
      style={{ width: 300, height: 200, ...style }}
      {...props}
    >
      <View name="a" id="a" />
      <View name="b" id="b" />
    </AutoLayout>
  );
}

const inspect = (ui) => show(<LayoutInspector>{ui}</LayoutInspector>);
const expectDrawn = (name, rect) => expect.poll(() => drawnAt(name), { timeout: 10_000 }).toEqual(rect);

test('frames, margins and the gap between two views are drawn where they are', async () => {
  inspect(<Pair style={{ margin: '10px 0 0 40px', padding: 5, border: '2px solid' }} />);
  await expectDrawn('root', [47, 17, 300, 200]);
  await expectDrawn('root.margins', [67, 37, 260, 160]);
  await expectDrawn('b', [197, 37, 50, 40]);
  await expectDrawn('b.leading == a.trailing + 30', [167, 53, 30, 8]);
});

test('right to left, a gap is drawn from the trailing edge on the left', async () => {
  inspect(<Pair dir="rtl" />);
  await expectDrawn('b.leading == a.trailing + 30', [150, 36, 30, 8]);
});

test('a baseline constraint is drawn on the baseline', async () => {
  inspect(
    <AutoLayout constraints={['H:|[a][b]', 'V:|-10-[a]', 'C:b.firstBaseline(a)']} style={{ height: 100 }}>
      <View name="a" intrinsicSize={{ width: 50, height: 40 }} firstBaseline={30} />
      <View name="b" intrinsicSize={{ width: 50, height: 20 }} firstBaseline={15} />
    </AutoLayout>,
  );
  await expectDrawn('b.firstBaseline == a.firstBaseline', [0, 40, 100, 0]);
});

test('a guide is drawn through a scale, and scrolls with its parent', async () => {
  function Scroller() {
    const [root, list] = [useLayout(), useView('list', { scroll: true })];
    const guide = useGuide('guide', { parent: list });
    useConstraint([
      list.edges.equalTo(root.edges),
      list.contentGuide.width.equalTo(200),
      list.contentGuide.height.equalTo(500),
      [
        guide.left.equalTo(list.left.plus(10)),
        guide.top.equalTo(60),
        guide.width.equalTo(30),
        guide.height.equalTo(20),
      ],
    ]);
    return (
      <div ref={root.ref} style={{ width: 200, height: 100, transform: 'scale(2)', transformOrigin: '0 0' }}>
        <div ref={list.ref} id="list" />
      </div>
    );
  }
  inspect(<Scroller />);
  await expectDrawn('guide', [20, 120, 60, 40]);
  byId('list').scrollTop = 50;
  await expectDrawn('guide', [20, 20, 60, 40]);
  byId('list').scrollTop = 300;
  await expectDrawn('guide', undefined);
});

test('the drawing follows a layout that something else pushes down the page', async () => {
  inspect([<div key="above" id="above" />, <Pair key="pair" />]);
  await expectDrawn('a', [20, 20, 100, 40]);
  byId('above').style.height = '70px';
  await expectDrawn('a', [20, 90, 100, 40]);
});

test('a conflict is marked on its view and on every constraint in it', async () => {
  inspect(<Pair constraints={['H:[b(>=a)]']} />);
  await expect.poll(() => markOf('b')?.dataset.tone, { timeout: 10_000 }).toBe('conflict');
  const tones = ['a.width == 100', 'b.width == 50', 'b.width >= a.width', 'a.height == 40'];
  expect(tones.map((name) => markOf(name).dataset.tone)).toEqual([
    'conflict',
    'conflict',
    'conflict',
    'plain',
  ]);
  expect(takeLogs()).toEqual([expect.stringContaining('cannot all hold')]);
});

test('an ambiguous view is marked and listed with what is open, even with frames switched off', async () => {
  inspect(
    <AutoLayout constraints={['H:|[a(>=10)]', 'V:|[a(20)]']} style={{ height: 50 }}>
      <View name="a" />
    </AutoLayout>,
  );
  await expect.poll(takeLogs, { timeout: 20_000 }).toEqual([expect.stringContaining('is ambiguous')]);
  expect(panel().getByRole('group', { name: 'Ambiguous views' }).querySelector('li').textContent).toBe(
    'a width',
  );
  panel().getByLabelText('Frames').click();
  await expectDrawn('root', undefined);
  expect(markOf('a').dataset.tone).toBe('ambiguous');
});

test('layouts are followed as they come and go, and `within` leaves the others out', async () => {
  const page = (shown, within) => (
    <StrictMode>
      <div id="one">{shown && <Pair />}</div>
      <StackView name="row">
        <b>text</b>
      </StackView>
      <LayoutInspector within={within} />
    </StrictMode>
  );
  const { rerender } = show(page(false));
  const layouts = () =>
    panel()
      .queryAllByRole('group', { name: /^Layout/ })
      .map(({ label }) => label);
  const expectLayouts = async (expected) => {
    await expect.poll(layouts, { timeout: 10_000 }).toEqual(expected);
  };
  await expectLayouts(['Layout 1: row']);
  rerender(page(true));
  await expectLayouts(['Layout 1: root', 'Layout 2: row']);
  rerender(page(true, byId('one')));
  await expectLayouts(['Layout 1: root']);
  rerender(page(false, byId('one')));
  await expectLayouts([]);
  await expectDrawn('a', undefined);
});

test('switching it on and off changes nothing in the page, solves nothing while it is still, and leaves nothing behind', async () => {
  const page = (enabled) => (
    <LayoutInspector enabled={enabled}>
      <Pair />
    </LayoutInspector>
  );
  const { container, rerender } = show(page(false));
  await frames();
  const body = document.body.innerHTML;
  const changes = [];
  const observer = new MutationObserver((records) => changes.push(...records));
  observer.observe(container, { attributes: true, childList: true, subtree: true });
  rerender(page(true));
  await expectDrawn('a', [20, 20, 100, 40]);
  const done = { ...work };
  await frames(10);
  expect(work).toEqual(done);
  rerender(page(false));
  await frames();
  observer.disconnect();
  expect(changes).toEqual([]);
  expect(document.body.innerHTML).toBe(body);
});
