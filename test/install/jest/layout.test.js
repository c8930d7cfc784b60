/** @jest-environment jsdom */
const { Layout, LayoutError: CoreLayoutError } = require('@mortise/core');
const { loadLayout } = require('@mortise/core/document');
const { AutoLayout, LayoutError, useKeyboardInset, View } = require('@mortise/react');
const { simulateKeyboard } = require('@mortise/react/testing');
const { act, render, renderHook, screen } = require('@testing-library/react');
const { createElement } = require('react');

test.each(require('./entries.json'))('%s can be required', (name) => {
  expect(Object.keys(require(name))).not.toEqual([]);
});

test('a layout renders, and its views get their frames', () => {
  const props = { constraints: ['HV:|-[text]-|'], initialSize: { width: 300, height: 100 } };
  render(createElement(AutoLayout, props, createElement(View, { name: 'text' }, 'Hello')));
  const { left, width } = screen.getByText('Hello').style;
  expect([left, width]).toEqual(['20px', '260px']);
});

test('the entries share one core', () => {
  expect(LayoutError).toBe(CoreLayoutError);
  expect(loadLayout('{ "version": 1, "views": {}, "constraints": [] }')).toBeInstanceOf(Layout);
});

test('the entries share one keyboard', () => {
  const keyboard = simulateKeyboard();
  const { result, unmount } = renderHook(useKeyboardInset);
  act(() => keyboard.show(320));
  expect(result.current.inset).toBe(320);
  unmount();
  keyboard.restore();
});
