// @vitest-environment jsdom
import { AutoLayout, View } from '@mortise/react';
import { cleanup, render, screen } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { EveryHook } from '../support/every-hook.js';

afterEach(cleanup);

test('under jsdom, everything renders, updates and unmounts with no polyfill and no log', async () => {
  const spies = ['warn', 'error'].map((method) => vi.spyOn(console, method));
  spies.push(vi.spyOn(HTMLCanvasElement.prototype, 'getContext'));
  const { rerender, unmount } = render(<EveryHook />);
  rerender(<EveryHook label="Changed" />);
  expect(await screen.findByText('Changed')).toBeTruthy();
  expect(screen.queryByRole('button')).toBeNull();
  unmount();
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});

test('under jsdom, declared sizes give frames', () => {
  render(
    <AutoLayout style={{ width: 300, height: 100 }} constraints={['|-[a]-|', 'V:|[a]']}>
      <View name="a" style={{ height: 30 }}>
        A
      </View>
    </AutoLayout>,
  );
  const { left, width, height } = screen.getByText('A').style;
  expect([left, width, height]).toEqual(['20px', '260px', '30px']);
});

test('initialSize is the size of a container that has none in its style', () => {
  const page = (style) => (
    <AutoLayout constraints="HV:|-[text]-|" initialSize={{ width: 300, height: 100 }} style={style}>
      <View name="text">Hello</View>
    </AutoLayout>
  );
  const sizes = [undefined, { width: 200 }].map((style) => {
    const { width, height } = render(page(style)).container.firstChild.firstChild.style;
    return [width, height];
  });
  expect(sizes).toEqual([
    ['260px', '60px'],
    ['160px', '60px'],
  ]);
});
