// @vitest-environment jsdom
import { AutoLayout, View } from '@mortise/react';
import { LayoutInspector } from '@mortise/react/debug';
import { render } from '@testing-library/react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { panel } from './inspector.js';

test('on a server it renders its children and nothing else', () => {
  expect(renderToString(<LayoutInspector>page</LayoutInspector>)).toBe('page');
});

test('under jsdom it renders, draws and unmounts without an error', async () => {
  const error = vi.spyOn(console, 'error');
  const { unmount } = render(
    <LayoutInspector>
      <AutoLayout constraints="HV:|[a]|">
        <View name="a" />
      </AutoLayout>
    </LayoutInspector>,
  );
  await new Promise(requestAnimationFrame);
  expect(panel().getByRole('status').textContent).toMatch(/^No /);
  unmount();
  expect(document.querySelector('[data-mortise-inspector]')).toBeNull();
  expect(error).not.toHaveBeenCalled();
});
