import { AutoLayout, StackView, View } from '@mortise/react';
import { render } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import { TEXT } from '../support/content.js';
import { byId, expectRects, frames, rectOf } from '../support/page.js';

function serve(page) {
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page);
  return () => render(page, { container, hydrate: true });
}

test('a served stack is in place already, and hydrates silently', () => {
  const hydrate = serve(
    <StackView id="root" style={{ width: 300 }} alignment="top">
      <div id="a" style={{ width: 50, minWidth: 50 }}>
        One
      </div>
      <View id="b">{TEXT}</View>
    </StackView>,
  );
  expectRects({ a: [0, 0, 50, 20], b: [50, 0, 250, null] });
  hydrate();
  expectRects({ a: [0, 0, 50, 20], b: [50, 0, 250, null] });
});

test('with an initial size and declared sizes, nothing shifts on hydration', async () => {
  const page = () => (
    <StrictMode>
      <AutoLayout
        id="root"
        fit="height"
        initialSize={{ width: 300 }}
        style={{ width: 300 }}
        constraints={['|-[logo]-[card]-|', 'V:|-[logo]', 'V:|-[card]-|', '|-[title]-|', 'V:|-[title]-|']}
      >
        <View id="logo" name="logo" intrinsicSize={{ width: 40, height: 40 }} hugging={251} />
        <View id="card" name="card">
          <View
            as="p"
            id="title"
            name="title"
            intrinsicSize={{ width: 80, height: 30 }}
            style={{ padding: 4 }}
          >
            Hi
          </View>
        </View>
      </AutoLayout>
    </StrictMode>
  );
  const hydrate = serve(page());
  const expected = {
    root: [0, 0, 300, 86],
    logo: [20, 20, 40, 40],
    card: [68, 20, 212, 46],
    title: [76, 28, 196, 30],
  };
  expectRects(expected);
  const { rerender } = hydrate();
  expectRects(expected);
  rerender(page());
  expectRects(expected);
  byId('root').style.width = '400px';
  await frames();
  expect(rectOf('title')[2]).toBe(296);
});
