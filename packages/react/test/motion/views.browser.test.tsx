import { work } from '@mortise/core/internal';
import { AutoLayout, StackView, useGuide, View } from '@mortise/react';
import { AnimatedAutoLayout, AnimatedStackView } from '@mortise/react/motion';
import { AnimatePresence, motion, useIsPresent } from 'framer-motion';
import { describe, expect, test } from 'vitest';
import { byId, expectRects, frames, rectOf } from '../support/page.js';
import { advance, controlClock, expectTouching, film, LINEAR } from './clock.js';
import { renderWithState } from './panes.js';

controlClock();

const ROW = { height: 40 };
const opacityOf = (id) => Number(getComputedStyle(byId(id)).opacity);

function Column({ ids = ['a', 'b', 'c'], hidden, style, ...props }) {
  return (
    <>
      <AnimatedStackView id="root" axis="vertical" transition={LINEAR} style={{ width: 200 }} {...props}>
        {ids.map((id) => (
          <View key={id} id={id} hidden={id === hidden} style={{ ...ROW, ...style }} />
        ))}
      </AnimatedStackView>
      <div id="after" />
    </>
  );
}

describe('in a stack', () => {
  test('a view collapses and fades as it is hidden, and the page below follows', async () => {
    renderWithState(Column).change({ hidden: 'b' });
    expect(byId('b').inert).toBe(true);
    const shots = await film(['a', 'b', 'c', 'after'], 2, 250);
    expect([getComputedStyle(byId('b')).visibility, opacityOf('b')]).toEqual(['visible', 0.5]);
    shots.push(...(await film(['a', 'b', 'c', 'after'], 2, 250)).slice(1));
    expect(shots.map(({ b }) => b[3])).toEqual([40, 30, 20, 10, 0]);
    expectTouching(shots, ['a', 'b', 'c', 'after']);
    expect(getComputedStyle(byId('b')).visibility).toBe('hidden');
    expect([byId('b').getAnimations(), byId('b').style.clipPath]).toEqual([[], '']);
  });

  test('a view that is shown grows from its gap to its own opacity', async () => {
    renderWithState(Column, { hidden: 'b', spacing: 8, style: { opacity: 0.8 } }).change({ hidden: null });
    expectRects({ b: [0, 44, 200, 0] });
    expect(byId('b').inert).toBe(false);
    await advance(500);
    expectRects({ b: [0, 46, 200, 20], c: [0, 72, 200, 40] });
    expect(opacityOf('b')).toBeCloseTo(0.4);
    await advance(500);
    expect(opacityOf('b')).toBe(0.8);
  });

  test('a view that is shown again half way out comes back from there', async () => {
    const { change } = renderWithState(Column);
    change({ hidden: 'b' });
    await advance(500);
    change({ hidden: null });
    await advance(500);
    expect([rectOf('b')[3], opacityOf('b')]).toEqual([30, 0.75]);
    await advance(500);
    expect(getComputedStyle(byId('b')).visibility).toBe('visible');
  });

  test('a padded view that collapses is cut off at its frame', async () => {
    renderWithState(Column, { style: { padding: 15, height: 10 } }).change({ hidden: 'a' });
    await advance(750);
    expect(rectOf('b')[1]).toBe(10);
    expect(getComputedStyle(byId('a')).clipPath).toBe('inset(0px 0px 20px)');
  });

  test.each([
    [['x', 'a', 'b', 'c']],
    [['a', 'x', 'b', 'c']],
    [['a', 'b', 'c', 'x']],
    [['a', 'x', 'y', 'b', 'c', 'z']],
  ])('added views open their own room: %j', async (ids) => {
    renderWithState(Column).change({ ids });
    const shots = await film([...ids, 'after'], 4, 250);
    expect(shots.map(({ x }) => x[3])).toEqual([0, 10, 20, 30, 40]);
    expectTouching(shots, [...ids, 'after']);
  });

  test('the room of a removed view closes', async () => {
    renderWithState(Column).change({ ids: ['a', 'c'] });
    const shots = await film(['c', 'after'], 2, 500);
    expect(shots.map(({ c }) => c[1])).toEqual([80, 60, 40]);
    expectTouching(shots, ['c', 'after']);
  });

  test('views change places', async () => {
    renderWithState(Column).change({ ids: ['c', 'b', 'a'] });
    await advance(250);
    expectRects({ a: [0, 20, 200, 40], c: [0, 60, 200, 40] });
  });

  test('the axis changes', async () => {
    const { change } = renderWithState(Column, { ids: ['a', 'b'], distribution: 'fillEqually' });
    change({ axis: 'horizontal' });
    await advance(500);
    expectRects({ root: [0, 0, 200, 60], a: [0, 0, 150, 40], b: [50, 20, 150, 40] });
  });

  test('content that grows pushes the others along', async () => {
    renderWithState(Column).change({ style: { height: 80 } });
    await advance(500);
    expectRects({ root: [0, 0, 200, 180], b: [0, 60, 200, 60] });
  });

  test('a scroller that is at its end does not jump as the stack in it shrinks', async () => {
    const Scroller = (props) => (
      <div id="scroller" style={{ height: 50, overflow: 'auto' }}>
        <Column {...props} />
      </div>
    );
    const { change } = renderWithState(Scroller);
    byId('scroller').scrollTop = 70;
    await frames();
    change({ hidden: 'c' });
    expect(byId('scroller').scrollTop).toBe(70);
    await advance(500);
    expect(byId('scroller').scrollTop).toBe(50);
  });
});

test('a view added between two others by constraints touches both all the way', async () => {
  const Banner = ({ shown }) => (
    <AnimatedAutoLayout
      id="root"
      transition={LINEAR}
      style={{ width: 400, height: 100 }}
      constraints={[shown ? 'H:|[a(100)][x(80)][b]|' : 'H:|[a(60)][b]|', 'V:|[a]|', 'V:|[b]|', 'V:|[x]|']}
    >
      <View name="a" id="a" />
      {shown && <View name="x" id="x" />}
      <View name="b" id="b" />
    </AnimatedAutoLayout>
  );
  renderWithState(Banner).change({ shown: true });
  const shots = await film(['a', 'x', 'b'], 4, 250);
  expect(shots.map(({ x }) => x[2])).toEqual([0, 20, 40, 60, 80]);
  expectTouching(shots, ['a', 'x', 'b'], 'x');
});

test.each(['ltr', 'rtl'])('added views ride on the view or guide that they are tied to (%s)', async (dir) => {
  const Tied = ({ shown }) => {
    const slot = useGuide('slot');
    const length = shown ? 140 : 60;
    return (
      <AnimatedAutoLayout
        id="root"
        dir={dir}
        transition={LINEAR}
        style={{ width: 400, height: 300 }}
        constraints={({ root, a, fill, tip }) => [
          [slot.leading.equalTo(root.leading), slot.top.equalTo(root.top), slot.size.equalTo(length)],
          [a.edges.equalTo(slot), fill.edges.equalTo(slot)],
          [tip.leading.equalTo(a.trailing.plus(8)), tip.centerY.equalTo(a.bottom), tip.size.equalTo(20)],
        ]}
      >
        <View name="a" id="a" />
        {shown && <View name="fill" id="fill" />}
        {shown && <View name="tip" id="tip" />}
      </AnimatedAutoLayout>
    );
  };
  renderWithState(Tied).change({ shown: true });
  const shots = await film(['a', 'fill', 'tip'], 2, 500);
  expect(shots.map(({ a }) => a[2])).toEqual([60, 100, 140]);
  for (const { a, fill, tip } of shots)
    expect([fill, tip]).toEqual([a, [dir === 'ltr' ? a[2] + 8 : a[0] - 28, a[3] - 10, 20, 20]]);
});

test('growth that brings a scrollbar, and so narrows the layout, still animates', async () => {
  const Page = ({ hidden }) => (
    <div style={{ width: hidden ? 200 : 185 }}>
      <AnimatedStackView id="root" axis="vertical" transition={LINEAR}>
        <View id="a" style={ROW} />
        <View id="b" style={ROW} hidden={hidden} />
      </AnimatedStackView>
    </div>
  );
  renderWithState(Page, { hidden: true }).change({ hidden: false });
  expect((await film(['root'], 2, 500)).map(({ root }) => root[3])).toEqual([40, 60, 80]);
});

test('a view that stays put does so while the view round it moves', async () => {
  const Window = ({ left = 0 }) => (
    <AnimatedAutoLayout
      id="root"
      transition={LINEAR}
      style={{ width: 400, height: 50 }}
      constraints={[[`H:|-${left}-[outer]|`, 'V:|[outer]|', 'H:[inner(10)]|', 'V:|[inner]|']]}
    >
      <View name="outer" id="outer">
        <View name="inner" id="inner" />
      </View>
    </AnimatedAutoLayout>
  );
  renderWithState(Window).change({ left: 200 });
  const shots = await film(['outer', 'inner'], 3, 500);
  expect(shots.map(({ outer }) => outer[0])).toEqual([0, 100, 200, 200]);
  expect(shots.map(({ inner }) => inner[0])).toEqual([390, 390, 390, 390]);
});

test('a container that fits both ways pushes the text beside it', async () => {
  const Chip = ({ size = 40 }) => (
    <div id="root" style={{ display: 'flex', alignItems: 'start' }}>
      <AnimatedAutoLayout
        id="chip"
        fit="both"
        transition={LINEAR}
        constraints={[`H:|[a(${size})]|`, `V:|[a(${size})]|`]}
      >
        <View name="a" id="a" />
      </AnimatedAutoLayout>
      <span id="text">Beside</span>
    </div>
  );
  renderWithState(Chip).change({ size: 120 });
  const shots = await film(['chip', 'a', 'text'], 3, 500);
  expect(shots.map(({ text }) => text[0])).toEqual([40, 80, 120, 120]);
  for (const { chip, a } of shots) expect(chip).toEqual(a);
});

describe('nested layouts', () => {
  const Card = ({ width = 100 }) => (
    <AnimatedAutoLayout
      id="root"
      transition={LINEAR}
      fit="height"
      constraints={[`H:|[card(${width})]`, 'H:|[foot(10)]', 'V:|[card][foot(10)]|']}
    >
      <View name="card" id="card">
        <AutoLayout
          id="inner"
          fit="height"
          constraints={['H:|[l][r(l)]|', 'V:|[l]|', 'V:|[r]|', (v) => v.l.height.equalTo(v.l.width)]}
        >
          <View name="l" id="l" />
          <View name="r" id="r" />
        </AutoLayout>
      </View>
      <View name="foot" id="foot" />
    </AnimatedAutoLayout>
  );

  test('a layout inside a moving view fills it in every frame, and is not solved again', async () => {
    const { change } = renderWithState(Card);
    await frames();
    change({ width: 260 });
    const { solves } = work;
    const shots = await film(['card', 'inner', 'l', 'r', 'foot'], 5, 250);
    expect(shots.map(({ card }) => card[2])).toEqual([100, 140, 180, 220, 260, 260]);
    for (const { card, inner, r, foot } of shots) {
      const half = card[2] / 2;
      expect([inner, r, foot[1]]).toEqual([card, [half, 0, half, half], half]);
    }
    expect(work.solves).toBe(solves);
  });

  test('measuring the inner layout in mid-flight disturbs neither', async () => {
    renderWithState(Card).change({ width: 260 });
    await advance(500);
    byId('l').className = 'restyled';
    await advance(250);
    expectRects({ card: [0, 0, 220, 110], r: [110, 0, 110, 110] });
    await advance(250);
    expectRects({ r: [130, 0, 130, 130], foot: [0, 130, 10, 10] });
  });

  const Page = ({ hidden, wrapped, badge = 0 }) => {
    const stack = (
      <AnimatedStackView name={wrapped ? undefined : 'list'} id="stack" axis="vertical" transition={LINEAR}>
        <View id="a" style={ROW} hidden={hidden} />
        <View id="b" style={ROW} />
      </AnimatedStackView>
    );
    return (
      <AutoLayout
        id="root"
        fit="height"
        constraints={['H:|[list(100)]', `H:|-${badge}-[foot(10)]`, 'V:|[list][foot(10)]|']}
      >
        {wrapped ? <View name="list">{stack}</View> : stack}
        <View name="foot" id="foot" />
      </AutoLayout>
    );
  };

  test.each([
    ['a view of', false],
    ['in the content of', true],
  ])('a stack that is %s a plain layout takes what depends on it along', async (_, wrapped) => {
    const { change } = renderWithState(Page, { wrapped });
    change({ badge: 50 });
    expect(rectOf('foot')[0]).toBe(50);
    change({ hidden: true });
    const shots = await film(['a', 'b', 'foot', 'root', 'stack'], 2, 500);
    expectTouching(shots, ['stack', 'foot']);
    expect(shots.map(({ root }) => root[3])).toEqual([90, 70, 50]);
    expectTouching(shots, ['a', 'b', 'foot']);
  });

  test('a plain stack inside an animated one moves with it', async () => {
    const Nest = ({ hidden }) => (
      <AnimatedStackView id="root" axis="vertical" transition={LINEAR}>
        <section>
          <StackView axis="vertical">
            <View id="a" style={ROW} hidden={hidden} />
            <View id="b" style={ROW} />
          </StackView>
        </section>
        <div id="c" style={ROW} />
      </AnimatedStackView>
    );
    renderWithState(Nest).change({ hidden: true });
    const shots = await film(['a', 'b', 'c'], 2, 500);
    expect(shots.map(({ c }) => c[1])).toEqual([80, 60, 40]);
    expectTouching(shots, ['a', 'b', 'c']);
  });
});

describe('with motion elements', () => {
  test('a view keeps a transform of its own while its frame moves', async () => {
    const Box = ({ left = 0 }) => (
      <AnimatedAutoLayout
        id="root"
        transition={LINEAR}
        fit="height"
        constraints={[`H:|-${left}-[a(40)]`, 'V:|[a(40)]|']}
      >
        <View
          name="a"
          id="a"
          as={motion.div}
          transformTemplate={(_, own) => own}
          initial={{ y: 0 }}
          animate={{ y: left }}
          transition={LINEAR}
        />
      </AnimatedAutoLayout>
    );
    const { change } = renderWithState(Box);
    change({ left: 100 });
    const { solves } = work;
    await advance(0);
    await advance(500);
    expectRects({ a: [50, 50, 40, 40] });
    expect(work.solves).toBe(solves);
  });

  function Leaving({ collapses }) {
    const isPresent = useIsPresent();
    return (
      <View
        as={motion.div}
        id="a"
        hidden={collapses && !isPresent}
        transformTemplate={(_, own) => own}
        initial={{ x: 0 }}
        exit={{ x: 100 }}
        transition={LINEAR}
        style={ROW}
      />
    );
  }
  const List = ({ gone, collapses }) => (
    <AnimatedStackView id="root" axis="vertical" transition={LINEAR} style={{ width: 200 }}>
      <AnimatePresence>{!gone && <Leaving key="a" collapses={collapses} />}</AnimatePresence>
      <div id="b" style={ROW} />
    </AnimatedStackView>
  );

  test('a view keeps its room while it leaves through AnimatePresence, and then the room closes', async () => {
    renderWithState(List).change({ gone: true });
    await film([], 1, 0);
    await advance(500);
    expectRects({ a: [50, 0, 200, 40], b: [0, 40, 200, 40] });
    await advance(500);
    await frames();
    expect(byId('a')).toBeNull();
    expect((await film(['b'], 2, 500)).map(({ b }) => b[1])).toEqual([40, 20, 0]);
  });

  test('one that hides as it leaves gives up its room meanwhile', async () => {
    renderWithState(List, { collapses: true }).change({ gone: true });
    await advance(0);
    await advance(500);
    expectRects({ a: [50, 0, 200, 20], b: [0, 20, 200, 40] });
    await advance(500);
    await frames();
    expect([byId('a'), rectOf('b')[1], document.getAnimations()]).toEqual([null, 0, []]);
  });
});
