// @vitest-environment jsdom
import { View } from '@mortise/react';
import { AnimatedStackView, withLayoutAnimation } from '@mortise/react/motion';
import { act, fireEvent, render, screen } from '@testing-library/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

function Details({ onAnimation }) {
  const [open, setOpen] = useState(false);
  return (
    <AnimatedStackView axis="vertical" transition={{ duration: 10 }}>
      <button onClick={() => onAnimation(withLayoutAnimation(() => setOpen(true)))}>Open</button>
      <View hidden={!open}>More</View>
    </AnimatedStackView>
  );
}

test('under jsdom a change is made at once, and its animation has finished', async () => {
  let animation;
  const { unmount } = render(<Details onAnimation={(started) => (animation = started)} />);
  expect(screen.getByText('More').style.visibility).toBe('hidden');
  fireEvent.click(screen.getByRole('button'));
  expect(screen.getByText('More').style.visibility).toBe('');
  expect(await act(() => animation.finished)).toBe(true);
  unmount();
});

test('the transition is not rendered as an attribute', () => {
  expect(renderToString(<Details />)).toMatch(
    /<div data-mortise-stack="[^"]*" data-mortise-served="\w+"><button>Open<\/button>/,
  );
});
