import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { EveryHook } from '../support/every-hook.js';

test('with no DOM, everything renders as plain HTML and logs nothing', () => {
  const spies = ['warn', 'error'].map((method) => vi.spyOn(console, method));
  const html = renderToString(<EveryHook />);
  expect(typeof document).toBe('undefined');
  expect(html).toContain('<span>Title</span>');
  expect(html).not.toContain('absolute');
  for (const spy of spies) expect(spy).not.toHaveBeenCalled();
});
