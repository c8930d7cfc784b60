import { work } from '@mortise/core/internal';
import { AutoLayout, useConstraint, useLayout, useView, useVisualFormat, View } from '@mortise/react';
import { AnimatedAutoLayout } from '@mortise/react/motion';
import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { byId, expectRects, frames } from '../support/page.js';
import { clearance, FULL_SCREEN, simulated } from './simulated.js';

function Chat({ style = FULL_SCREEN, fit, onRender }) {
  onRender?.();
  const root = useLayout({ fit });
  const list = useView('list');
  const composer = useView('composer');
  useVisualFormat(['H:|[list]|', 'H:|[composer]|', 'V:|[list][composer(40)]'], { list, composer });
  useConstraint(composer.bottom.equalTo(root.keyboard.top));
  return (
    <div id="root" ref={root.ref} style={style}>
      <div id="list" ref={list.ref} style={{ overflow: 'auto' }}>
        <div style={{ height: 600 }} />
      </div>
      <div id="composer" ref={composer.ref} />
    </div>
  );
}

async function after(change) {
  change();
  await frames();
}

test('a view pinned to the guide rides on the keyboard through many cycles, with no render', async () => {
  const keyboard = simulated();
  const onRender = vi.fn();
  render(<Chat onRender={onRender} />, { wrapper: StrictMode });
  onRender.mockClear();
  for (const height of [0, 300, 340, 0, 280, 0]) {
    await after(() => keyboard.show(height));
    expect(clearance('composer')).toBe(height);
  }
  expect(onRender).not.toHaveBeenCalled();
});

test('a layout that mounts under an open keyboard is right from its first commit', () => {
  simulated().show(300);
  render(<Chat />);
  expect(clearance('composer')).toBe(300);
});

test.each([
  ['ends above the bottom', { bottom: 100 }, 300],
  ['has a border and padding', { padding: 12, border: '5px solid' }, 300],
  ['is scaled', { transform: 'scale(0.5)' }, 300],
  ['ends above the keyboard', { bottom: 400 }, 400],
])('the guide is the overlap of a layout that %s', async (_, style, expected) => {
  const keyboard = simulated();
  render(<Chat style={{ ...FULL_SCREEN, ...style }} />);
  await after(() => keyboard.show(300));
  expect(clearance('composer')).toBe(expected);
});

test('the guide spans the root, and stops at its top when all of it is covered', async () => {
  const keyboard = simulated();
  render(
    <AutoLayout
      id="root"
      style={{ position: 'fixed', bottom: 0, width: 200, height: 250 }}
      constraints={({ root, shade }) => shade.edges.equalTo(root.keyboard)}
    >
      <View id="shade" name="shade" />
    </AutoLayout>,
  );
  expectRects({ shade: [0, 250, 200, 0] });
  await after(() => keyboard.show(150));
  expectRects({ shade: [0, 100, 200, 150] });
  await after(() => keyboard.show(400));
  expectRects({ shade: [0, 0, 200, 250] });
});

test('it gives way to required constraints instead of conflicting', async () => {
  const keyboard = simulated();
  render(<Chat style={{ ...FULL_SCREEN, top: 'auto', height: 200 }} />);
  await after(() => keyboard.show(300));
  expectRects({ composer: [0, 0, null, 40] });
});

test('an animated layout eases to a new keyboard, but keeps up with a pan', async () => {
  const keyboard = simulated();
  const bar = (duration) => (
    <AnimatedAutoLayout
      style={FULL_SCREEN}
      transition={{ duration }}
      constraints={['H:|[bar]|', ({ root, bar }) => bar.bottom.equalTo(root.keyboard.top)]}
    >
      <View id="bar" name="bar" />
    </AnimatedAutoLayout>
  );
  const { rerender } = render(bar(0.05));
  await frames();
  keyboard.show(300);
  await expect.poll(() => clearance('bar'), { timeout: 10_000 }).toBe(300);
  await frames(6);
  rerender(bar(10_000));
  await after(() => keyboard.pan(100));
  expect(clearance('bar')).toBe(200);
  await after(() => keyboard.hide());
  expect(clearance('bar')).toBeGreaterThan(190);
});

function renderInScroller() {
  render(
    <div id="scroller" style={{ ...FULL_SCREEN, overflow: 'auto' }}>
      <Chat style={{ height: '100%', marginBottom: 1000 }} />
    </div>,
  );
}

test('it stays on an open keyboard while the page scrolls or pans', async () => {
  const keyboard = simulated();
  renderInScroller();
  await after(() => keyboard.show(300));
  await after(() => (byId('scroller').scrollTop = 120));
  expect(clearance('composer')).toBe(300);
  await after(() => keyboard.pan(100));
  expect(clearance('composer')).toBe(200);
});

test('scrolling reads nothing under a closed keyboard, and solves nothing inside the layout', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const keyboard = simulated();
  renderInScroller();
  keyboard.show();
  keyboard.hide();
  await vi.runAllTimersAsync();
  vi.useRealTimers();
  await frames();
  const measure = vi.spyOn(Element.prototype, 'getBoundingClientRect');
  await after(() => (byId('scroller').scrollTop = 120));
  expect(measure).not.toHaveBeenCalled();

  await after(() => keyboard.show());
  const solves = work.solves;
  await after(() => (byId('list').scrollTop = 50));
  expect(work.solves).toBe(solves);
});

describe('a fitted layout', () => {
  test('is neither propped up nor squeezed by the keyboard', async () => {
    const keyboard = simulated();
    render(<Chat fit="height" style={{}} />);
    await after(() => keyboard.show(400));
    expectRects({ root: [0, 0, null, 640], composer: [0, 600, null, 40] });
  });

  test('uses the room that a minimum height gives it', async () => {
    const keyboard = simulated();
    render(<Chat fit="height" style={{ minHeight: '100vh' }} />);
    await after(() => keyboard.show(300));
    expect([clearance('root'), clearance('composer')]).toEqual([0, 300]);
    await after(() => keyboard.hide());
    expect([clearance('root'), clearance('composer')]).toEqual([0, 0]);
  });

  test.each([
    ['fills another', (root) => root.bottom],
    ['avoids the keyboard within another that does too', (root) => root.keyboard.top],
  ])('that %s rises once', async (_, floor) => {
    const keyboard = simulated();
    render(
      <AutoLayout
        style={FULL_SCREEN}
        constraints={['H:|[page]|', 'V:|[page]', ({ root, page }) => page.bottom.equalTo(floor(root))]}
      >
        <View
          as={AutoLayout}
          name="page"
          constraints={['H:|[bar]|', 'V:[bar(40)]', ({ root, bar }) => bar.bottom.equalTo(root.keyboard.top)]}
        >
          <View id="bar" name="bar" />
        </View>
      </AutoLayout>,
    );
    for (const height of [300, 200, 0]) {
      await after(() => keyboard.show(height));
      expect(clearance('bar')).toBe(height);
    }
  });
});

test('the visible area is what a pan and the keyboard leave in sight', async () => {
  const screen = document.body.appendChild(document.createElement('div'));
  onTestFinished(() => screen.remove());
  Object.assign(screen.style, { position: 'fixed', top: 0, left: 0, width: '390px', height: '700px' });
  const keyboard = simulated({ screen });
  render(
    <AutoLayout
      id="root"
      style={{ position: 'fixed', top: 0, left: 0, width: 390, height: 700 }}
      constraints={({ root, dialog }) => dialog.edges.equalTo(root.visibleArea)}
    >
      <View name="dialog" id="dialog" />
    </AutoLayout>,
  );
  expectRects({ dialog: [0, 0, 390, 700] });
  await after(() => keyboard.show(320));
  expectRects({ dialog: [0, 0, 390, 380] });
  await after(() => keyboard.pan(150));
  expectRects({ dialog: [0, 150, 390, 380] });
  await after(() => Object.assign(byId('root').style, { top: '100px', height: '300px' }));
  expectRects({ dialog: [0, 50, 390, 250] });
  await after(() => keyboard.hide());
  expectRects({ dialog: [0, 0, 390, 300] });
});
