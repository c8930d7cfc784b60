import { cleanup } from '@testing-library/react';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { logged } from './page.js';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;
document.body.style.cssText = 'margin: 0; font: 16px/20px "Liberation Sans", Arial, sans-serif';

beforeEach(() => {
  for (const method of ['warn', 'error']) {
    vi.spyOn(console, method).mockImplementation((...parts) => {
      // React 18 says this of a server render in a browser. With no DOM, the hooks use no layout effect.
      if (!String(parts[0]).includes('useLayoutEffect does nothing on the server'))
        logged.push(parts.join(' '));
    });
  }
});

// A test that expects a warning takes it with takeLogs(). Any other fails the test.
afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  expect(logged.splice(0)).toEqual([]);
});
