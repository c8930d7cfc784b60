import { KeyboardAccessory, KeyboardAvoidingView, KeyboardScrollView } from '@mortise/react';
import { act, render } from '@testing-library/react';
import { createRef, StrictMode } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { byId, frames, takeLogs } from '../support/page.js';
import { clearance, FULL_SCREEN, simulated } from './simulated.js';

function Avoiding({ style, ...props }) {
  return (
    <KeyboardAvoidingView id="view" style={{ ...FULL_SCREEN, ...style }} {...props}>
      <div id="content" style={{ height: '100%' }} />
    </KeyboardAvoidingView>
  );
}

describe.each(['padding', 'shift'])('<KeyboardAvoidingView behavior="%s">', (behavior) => {
  test('moves its content by its own overlap, and by nothing when it is clear', () => {
    const keyboard = simulated();
    render(<Avoiding behavior={behavior} style={{ bottom: 200 }} />, { wrapper: StrictMode });
    keyboard.show(300);
    expect(clearance('content')).toBe(300);
    expect(clearance('view')).toBe(behavior === 'shift' ? 300 : 200);
    keyboard.show(150);
    expect(clearance('content')).toBe(200);
  });

  test("keeps the user's padding and transform through many cycles and renders", () => {
    const keyboard = simulated();
    const view = (padding) => (
      <Avoiding behavior={behavior} offset={5} style={{ padding, transform: 'translateY(-7px)' }} />
    );
    const { rerender } = render(view(10));
    const style = byId('view').getAttribute('style');
    for (let cycle = 0; cycle < 20; cycle++) {
      keyboard.show(300);
      expect(clearance('content')).toBe(315);
      rerender(view(20));
      expect(clearance('content')).toBe(325);
      rerender(view(10));
      keyboard.hide();
      expect(clearance('content')).toBe(17);
    }
    expect(byId('view').getAttribute('style')).toBe(style);
    expect(byId('view').getAnimations()).toEqual([]);
  });

  test('lets go when it is disabled', () => {
    simulated().show(300);
    const { rerender } = render(<Avoiding behavior={behavior} />);
    expect(clearance('content')).toBe(300);
    rerender(<Avoiding behavior={behavior} enabled={false} />);
    expect(clearance('content')).toBe(0);
  });

  test('with a duration, it eases there and turns back from where it is', () => {
    const keyboard = simulated();
    render(<Avoiding behavior={behavior} duration={1e7} />);
    keyboard.show(300);
    expect(clearance('content')).toBe(0);
    byId('view').getAnimations()[0].currentTime = 2e6;
    const partWay = clearance('content');
    expect(partWay).toBeGreaterThan(0);
    expect(partWay).toBeLessThan(300);
    keyboard.show(300);
    expect(clearance('content')).toBe(partWay);
    keyboard.show(120);
    expect(clearance('content')).toBe(partWay);
    byId('view').getAnimations()[0].finish();
    expect(clearance('content')).toBe(120);
  });
});

test('padding that makes the view taller does not add to its overlap', () => {
  const keyboard = simulated();
  render(
    <KeyboardAvoidingView id="view">
      <div style={{ height: innerHeight - 200 }} />
    </KeyboardAvoidingView>,
  );
  for (let i = 0; i < 3; i++) keyboard.show(300);
  expect(getComputedStyle(byId('view')).paddingBottom).toBe('100px');
});

test('a shifted view follows its own growth', async () => {
  simulated().show(300);
  render(<Avoiding behavior="shift" style={{ bottom: 'auto', height: 100 }} />);
  byId('view').style.height = '100%';
  await expect.poll(() => clearance('view')).toBe(300);
});

test('bad props are refused by name', () => {
  expect(() => render(<Avoiding behavior="position" />)).toThrow(/behavior must be one of padding, shift/);
  expect(() => render(<KeyboardScrollView offset="8" />)).toThrow(/offset must be a finite number/);
  expect(() => render(<KeyboardAccessory duration={-1} />)).toThrow(/duration must not be negative/);
  takeLogs();
});

describe('<KeyboardAccessory>', () => {
  test("rides on the keyboard above the user's own offset", () => {
    const keyboard = simulated();
    const ref = createRef();
    render(<KeyboardAccessory as="nav" id="bar" ref={ref} style={{ bottom: 8, height: 44 }} />);
    expect(ref.current.localName).toBe('nav');
    for (const height of [300, 0, 250, 0]) {
      act(() => keyboard.show(height));
      expect(clearance('bar')).toBe(height + 8);
    }
  });

  test('can hide with the keyboard, unless the focus is in it', () => {
    const keyboard = simulated();
    render(
      <KeyboardAccessory hideWhenClosed>
        <button id="done">Done</button>
      </KeyboardAccessory>,
    );
    const visible = () => byId('done').checkVisibility({ visibilityProperty: true });
    expect(visible()).toBe(false);
    act(() => keyboard.show());
    act(() => byId('done').focus());
    act(() => keyboard.hide());
    expect(visible()).toBe(true);
    act(() => byId('done').blur());
    expect(visible()).toBe(false);
  });

  test('a press on its button leaves the focus in the field', async () => {
    const onClick = vi.fn();
    render(
      <>
        <input id="field" autoFocus />
        <KeyboardAccessory>
          <button id="bold" onClick={onClick}>
            Bold
          </button>
        </KeyboardAccessory>
      </>,
    );
    await userEvent.click(byId('bold'));
    expect(onClick).toHaveBeenCalledTimes(1);
    expect(document.activeElement).toBe(byId('field'));
  });
});

describe('<KeyboardScrollView>', () => {
  function renderForm(extra) {
    render(
      <>
        <KeyboardScrollView id="scroller" offset={20} style={FULL_SCREEN}>
          {Array.from({ length: 12 }, (_, i) => (
            <input
              key={i}
              id={`field-${i}`}
              style={{ display: 'block', boxSizing: 'border-box', height: 40, marginTop: 60 }}
            />
          ))}
          <textarea id="notes" style={{ display: 'block', boxSizing: 'border-box', height: 40 }} />
        </KeyboardScrollView>
        {extra}
      </>,
    );
  }
  const focus = (id) => byId(id).focus({ preventScroll: true });

  test('shows the focused field as the keyboard opens and as the focus moves, scrolling no more than it must', () => {
    const keyboard = simulated();
    renderForm();
    focus('field-6');
    expect(byId('scroller').scrollTop).toBe(0);
    keyboard.show(300);
    expect(clearance('field-6')).toBe(320);
    focus('field-5');
    expect(clearance('field-6')).toBe(320);
    focus('notes');
    expect(clearance('notes')).toBe(320);
    focus('field-0');
    expect(byId('field-0').getBoundingClientRect().top).toBe(0);
    keyboard.hide();
    expect(byId('scroller').scrollHeight).toBe(1240);
  });

  test('follows a textarea that grows, even past the room there is', async () => {
    const keyboard = simulated();
    renderForm();
    focus('notes');
    keyboard.show(300);
    byId('notes').value = 'A long note';
    for (const height of [120, 900]) {
      byId('notes').style.height = `${height}px`;
      await expect.poll(() => clearance('notes')).toBe(320);
    }
  });

  test('leaves the user free to scroll away from the field', async () => {
    const keyboard = simulated();
    renderForm();
    focus('notes');
    keyboard.show(300);
    await frames(3);
    byId('scroller').scrollTop = 10;
    await frames(3);
    expect(byId('scroller').scrollTop).toBe(10);
  });

  test('counts a bar on the keyboard as part of it', () => {
    const keyboard = simulated();
    renderForm(<KeyboardAccessory hideWhenClosed style={{ height: 44 }} />);
    focus('notes');
    act(() => keyboard.show(300));
    expect(clearance('notes')).toBe(364);
  });
});
