import { useKeyboardInset } from '@mortise/react';
import { act, render, renderHook, waitFor } from '@testing-library/react';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import cases from './cases.json';

const CLOSED = { height: 0, inset: 0, top: 0, isOpen: false };
const OPEN = { height: 300, inset: 300, top: 0, isOpen: true };
const html = document.documentElement;
let visual, keyboard;

/** Makes the page give a phone's readings. A transform makes `<html>` the box of fixed elements. */
function setReadings({ layoutHeight, layoutWidth = 390, innerHeight = layoutHeight, ...step }) {
  html.style.cssText = `transform: scale(1); width: ${layoutWidth}px; height: ${layoutHeight}px`;
  vi.stubGlobal('innerHeight', innerHeight);
  Object.assign(visual, { height: layoutHeight, offsetTop: 0, scale: 1 }, step.visual);
  keyboard.boundingRect = DOMRect.fromRect(step.keyboardRect);
}

function fireEvents() {
  visual.dispatchEvent(new Event('resize'));
  keyboard.dispatchEvent(new Event('geometrychange'));
}

function cover(height) {
  setReadings({ layoutHeight: 800, visual: { height: 800 - height } });
  fireEvents();
}

beforeEach(() => {
  visual = new EventTarget();
  keyboard = new EventTarget();
  vi.stubGlobal('visualViewport', visual);
  Object.defineProperty(navigator, 'virtualKeyboard', { value: keyboard, configurable: true });
  Object.defineProperty(navigator, 'maxTouchPoints', { value: 5, configurable: true });
  setReadings({ layoutHeight: 800 });
});

afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
  delete navigator.virtualKeyboard;
  delete navigator.maxTouchPoints;
  html.style.cssText = '';
});

function renderFields() {
  const { container } = render(
    <>
      <input id="text" />
      <input id="other" />
      <input id="checkbox" type="checkbox" />
    </>,
  );
  return (id) => (id === null ? document.activeElement.blur() : container.querySelector(`#${id}`).focus());
}

test.each(cases)('$name', async ({ steps }) => {
  const focus = renderFields();
  setReadings(steps[0]);
  const { result } = renderHook(useKeyboardInset);
  for (const step of steps) {
    if (step.silent) await act(() => new Promise((resolve) => setTimeout(resolve, 100)));
    act(() => {
      setReadings(step);
      if (step.silent) return;
      focus(step.focus);
      fireEvents();
    });
    // iOS can leave an offset behind when the keyboard has gone, and so does a pinch.
    const top = step.expect.isOpen ? (step.visual?.offsetTop ?? 0) : 0;
    await waitFor(() => expect(result.current).toEqual({ ...step.expect, top }), { timeout: 10_000 });
  }
});

test.each([
  [150, { top: 150, inset: 170 }],
  [-12, { top: 0, inset: 332 }],
])('a 700 px layout seen through 380 px at an offset of %d gives %o', (offsetTop, expected) => {
  renderFields()('text');
  const { result } = renderHook(useKeyboardInset);
  act(() => {
    setReadings({ layoutHeight: 700, visual: { height: 380, offsetTop } });
    fireEvents();
  });
  expect(result.current).toEqual({ ...expected, height: 320, isOpen: true });
});

test('the top follows a page that is pulled past its end, where the inset stays at 0', () => {
  renderFields()('text');
  const { result } = renderHook(useKeyboardInset);
  for (const offsetTop of [320, 350]) {
    act(() => {
      setReadings({ layoutHeight: 700, visual: { height: 380, offsetTop } });
      fireEvents();
    });
    expect(result.current).toMatchObject({ top: offsetTop, inset: 0 });
  }
});

test.each([
  ['<input type="email">', true],
  ['<textarea></textarea>', true],
  ['<div contenteditable></div>', true],
  ['<input readonly>', false],
  ['<textarea readonly></textarea>', false],
  ['<input inputmode="none">', false],
  ['<div contenteditable inputmode="none"></div>', false],
  ['<input type="range">', false],
  ['<button></button>', false],
])('with the focus on %s two shadow roots deep, a shrunken viewport is a keyboard: %s', (markup, isOpen) => {
  const outer = render(<div />).container.firstChild.attachShadow({ mode: 'open' });
  const inner = outer.appendChild(document.createElement('div')).attachShadow({ mode: 'open' });
  inner.innerHTML = markup;
  const { result } = renderHook(useKeyboardInset);
  act(() => {
    inner.firstChild.focus();
    cover(300);
  });
  expect(inner.activeElement).toBe(inner.firstChild);
  expect(result.current).toEqual(isOpen ? OPEN : CLOSED);
});

test('a keyboard that is already up is seen on mounting', () => {
  renderFields()('text');
  cover(300);
  expect(renderHook(useKeyboardInset).result.current).toEqual(OPEN);
});

test('a shrunken layout stays a keyboard from one field to the next, and from one screen to the next', () => {
  vi.useFakeTimers();
  const focus = renderFields();
  const first = renderHook(useKeyboardInset);
  act(() => {
    focus('text');
    setReadings({ layoutHeight: 500 });
    fireEvents();
    focus('other');
    vi.runAllTimers();
  });
  expect(first.result.current).toEqual({ ...OPEN, inset: 0 });
  first.unmount();
  expect(renderHook(useKeyboardInset).result.current).toEqual({ ...OPEN, inset: 0 });
});

test('turning the device with a field focused is not a keyboard', () => {
  renderFields()('text');
  const { result } = renderHook(useKeyboardInset);
  act(() => {
    setReadings({ layoutHeight: 390, layoutWidth: 800 });
    fireEvents();
  });
  expect(result.current).toEqual(CLOSED);
});

test('a web view that fires no viewport event is read after the focus changes, and then left alone', () => {
  vi.useFakeTimers();
  const focus = renderFields();
  const { result } = renderHook(useKeyboardInset);
  act(() => vi.runAllTimers());
  act(() => {
    focus('text');
    vi.advanceTimersByTime(400);
    setReadings({ layoutHeight: 800, visual: { height: 500 } });
    vi.advanceTimersByTime(600);
  });
  expect(result.current).toEqual(OPEN);
  act(() => vi.advanceTimersByTime(1000));
  expect(vi.getTimerCount()).toBe(0);
});

test('all users share one set of listeners and one probe, which go with the last of them', () => {
  const added = vi.spyOn(visual, 'addEventListener');
  const removed = vi.spyOn(visual, 'removeEventListener');
  const children = html.childElementCount;
  const hooks = Array.from({ length: 20 }, () => renderHook(useKeyboardInset));
  expect(added.mock.calls.map(([type]) => type)).toEqual(['resize', 'scroll']);
  expect(html.childElementCount).toBe(children + 1);
  for (const hook of hooks.slice(1)) hook.unmount();
  expect(removed).not.toHaveBeenCalled();
  hooks[0].unmount();
  expect(removed.mock.calls).toEqual(added.mock.calls);
  expect(html.childElementCount).toBe(children);
});

test('readings that change nothing render nothing', () => {
  renderFields()('text');
  const useCounted = vi.fn(useKeyboardInset);
  renderHook(useCounted);
  act(() => cover(300));
  act(() => cover(300));
  expect(useCounted).toHaveBeenCalledTimes(2);
});
