import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { watchConsole } from '../src/kit/watch-console.js';

beforeEach(() => {
  for (const method of ['warn', 'error']) vi.spyOn(console, method).mockImplementation(() => undefined);
});
afterEach(() => vi.restoreAllMocks());

test.each(['warn', 'error'])('console.%s fails the check, and still reaches the console', (method) => {
  const original = console[method];
  const watch = watchConsole(['something else']);
  console[method]('Oops', 3);
  watch.stop();
  expect(() => watch.check()).toThrow('Oops 3');
  expect(original).toHaveBeenCalledWith('Oops', 3);
  expect(console[method]).toBe(original);
});

test('an expected message passes, by text or by pattern', () => {
  const watch = watchConsole(['cannot hold', /^ambiguous/]);
  console.warn('These cannot hold.');
  console.error('ambiguous width');
  watch.stop();
  expect(() => watch.check()).not.toThrow();
});
