import {
  KeyboardAccessory,
  KeyboardAvoidingView,
  KeyboardScrollView,
  useKeyboardEvents,
  useKeyboardInset,
  useKeyboardOverlay,
  useKeyboardVariables,
} from '@mortise/react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

test('on a server the keyboard is closed, and the components render their children', () => {
  function Page() {
    useKeyboardEvents({});
    useKeyboardOverlay();
    useKeyboardVariables();
    return (
      <KeyboardAvoidingView>
        <KeyboardScrollView>
          <KeyboardAccessory>{Object.entries(useKeyboardInset()).join(' ')}</KeyboardAccessory>
        </KeyboardScrollView>
      </KeyboardAvoidingView>
    );
  }
  expect(renderToString(<Page />)).toContain('>inset,0 top,0 height,0 isOpen,false<');
});
