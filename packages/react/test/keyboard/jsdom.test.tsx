// @vitest-environment jsdom
import {
  AutoLayout,
  KeyboardAccessory,
  KeyboardAvoidingView,
  KeyboardScrollView,
  useKeyboardInset,
  View,
} from '@mortise/react';
import { act, cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test } from 'vitest';
import { simulated } from './simulated.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
afterEach(cleanup);

function Page() {
  return (
    <KeyboardAvoidingView safeArea>
      <KeyboardScrollView>
        <AutoLayout constraints={({ root, field }) => field.bottom.equalTo(root.keyboard.top)}>
          <View name="field" as="input" />
        </AutoLayout>
      </KeyboardScrollView>
      <KeyboardAccessory role="status">{useKeyboardInset().inset}</KeyboardAccessory>
    </KeyboardAvoidingView>
  );
}

test('under jsdom the keyboard is closed until a simulated one follows the focus', () => {
  render(<Page />);
  act(() => screen.getByRole('textbox').focus());
  expect(screen.getByRole('status').textContent).toBe('0');
  act(() => void simulated({ followsFocus: true, height: 280 }));
  expect(screen.getByRole('status').textContent).toBe('280');
});
