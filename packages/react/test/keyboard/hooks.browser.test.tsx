import {
  LayoutError,
  setKeyboardSource,
  useKeyboardEvents,
  useKeyboardInset,
  useKeyboardVariables,
} from '@mortise/react';
import { simulateKeyboard } from '@mortise/react/testing';
import { act, getConfig, render, renderHook } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { byId, takeLogs } from '../support/page.js';
import { simulated } from './simulated.js';

function renderScreen() {
  render(<div id="screen" style={{ position: 'fixed', left: 10, top: 20, width: 390, height: 600 }} />);
  return byId('screen');
}

test('callbacks carry the frame before and after, and render nothing', () => {
  const screen = renderScreen();
  const keyboard = simulated({ screen });
  const calls = [];
  const log = (name) => (change) => calls.push([name, change.before, change.after]);
  const useLog = vi.fn(function useLog() {
    useKeyboardEvents({ onShow: log('show'), onHide: log('hide'), onChange: log('change') });
  });
  renderHook(useLog);
  keyboard.show(300);
  keyboard.show(300);
  keyboard.show(340);
  keyboard.hide();
  const [closed, open, taller] = [0, 300, 340].map((height) => ({
    x: 10,
    y: 620 - height,
    width: 390,
    height,
    inset: height,
    isOpen: height > 0,
  }));
  expect(calls).toEqual([
    ['show', closed, open],
    ['change', closed, open],
    ['change', open, taller],
    ['hide', taller, closed],
    ['change', taller, closed],
  ]);
  expect(useLog).toHaveBeenCalledTimes(1);
});

test('the latest callbacks are called, once in Strict Mode, and not for a keyboard that was already up', () => {
  const keyboard = simulated();
  keyboard.show();
  const [stale, fresh] = [vi.fn(), vi.fn()];
  const { rerender } = renderHook((onChange) => useKeyboardEvents({ onChange }), {
    initialProps: stale,
    wrapper: StrictMode,
  });
  rerender(fresh);
  keyboard.hide();
  expect([stale.mock.calls.length, fresh.mock.calls.length]).toEqual([0, 1]);
});

test('a callback that throws is reported, and the others still hear', async () => {
  const keyboard = simulated();
  const error = new Error('broken callback');
  renderHook(() =>
    useKeyboardEvents({
      onShow() {
        throw error;
      },
    }),
  );
  const { result } = renderHook(useKeyboardInset);
  const reported = new Promise((resolve) =>
    addEventListener(
      'error',
      (event) => {
        event.preventDefault();
        resolve(event.error);
      },
      { once: true },
    ),
  );
  act(() => keyboard.show());
  expect(result.current.isOpen).toBe(true);
  expect(await reported).toBe(error);
  takeLogs();
});

test('the CSS variables follow the keyboard until their last user goes', () => {
  const keyboard = simulated();
  const users = [renderHook(useKeyboardVariables), renderHook(useKeyboardVariables)];
  render(
    <div id="box" style={{ width: 'var(--keyboard-height, 1px)', height: 'var(--keyboard-inset, 1px)' }} />,
  );
  const size = () => [byId('box').offsetWidth, byId('box').offsetHeight];
  expect(size()).toEqual([0, 0]);
  users[0].unmount();
  keyboard.show(300);
  keyboard.pan(100);
  expect(size()).toEqual([300, 200]);
  users[1].unmount();
  expect(size()).toEqual([1, 1]);
});

test('a simulated pan hides the top of the screen until the keyboard goes', () => {
  const keyboard = simulated({ screen: renderScreen(), height: 320 });
  const { result } = renderHook(useKeyboardInset);
  act(() => keyboard.show());
  act(() => keyboard.pan(150));
  expect(result.current).toEqual({ top: 150, inset: 170, height: 320, isOpen: true });
  act(() => keyboard.hide());
  expect(result.current).toEqual({ top: 0, inset: 0, height: 0, isOpen: false });
});

test('sources can be replaced under a mounted hook, and undone in any order', () => {
  const { result } = renderHook(useKeyboardInset);
  const source = (height) => ({
    read: () => ({
      layout: { x: 0, y: 0, width: 390, height: 800 },
      overlay: { width: 390, height },
      editing: true,
    }),
    subscribe: () => () => undefined,
  });
  const undo = [];
  act(() => void undo.push(...[200, 250, 300].map((height) => setKeyboardSource(source(height)))));
  const heights = [1, 2, 2, 0].map((i) => {
    act(undo[i]);
    return result.current.height;
  });
  expect(heights).toEqual([300, 200, 200, 0]);
});

test('a simulated keyboard follows the focus, and waits for a click to land before it goes', async () => {
  const keyboard = simulated({ followsFocus: true, height: 250 });
  const onClick = vi.fn();
  function Form() {
    const { inset } = useKeyboardInset();
    return (
      <>
        <input id="field" />
        <button id="done" onClick={onClick} style={{ position: 'fixed', bottom: inset }}>
          {inset}
        </button>
      </>
    );
  }
  render(<Form />);
  const click = (id, options) => getConfig().asyncWrapper(() => userEvent.click(byId(id), options));
  await click('field');
  expect(byId('done').textContent).toBe('250');
  act(() => keyboard.hide());
  await click('field');
  expect(byId('done').textContent).toBe('250');
  await click('done', { delay: 100 });
  expect(onClick).toHaveBeenCalledTimes(1);
  expect(byId('done').textContent).toBe('0');
});

test('bad sources and heights are refused by name', () => {
  expect(() => setKeyboardSource({ read() {} })).toThrow(/must have the methods read\(\) and subscribe/);
  expect(() => setKeyboardSource(null)).toThrow(LayoutError);
  expect(() => simulateKeyboard({ height: NaN })).toThrow(/keyboard's height must be a finite number/);
  expect(() => simulated().show(-1)).toThrow(/must not be negative/);
});
