import { expect, test } from 'vitest';
import { root } from '../scripts/entries.js';
import { blocksIn } from './support/doc-blocks.js';
import { shownSources } from './support/examples.js';
import { compile, lint } from './support/react-compiler.js';

const modules = [...blocksIn(root), ...shownSources()];

test.each([...new Set(modules.map(({ page }) => page))])(
  '%s passes the recommended rules of hooks, and the React Compiler skips none of it',
  (name) => {
    const problems = modules
      .filter(({ page }) => page === name)
      .flatMap(({ text, path }) => [...lint(text, path), ...compile(text, path).skipped]);
    expect(problems).toEqual([]);
  },
);

const component = (attributes) => `import { useLayout } from '@mortise/react';
export function Page() {
  const root = useLayout();
  return <div ${attributes} />;
}`;

test('a component that spreads its props is memoised', () => {
  expect(compile(component('{...root.props}'), 'page.tsx').code).toContain('react/compiler-runtime');
});

test('a component that reads a ref as it renders is caught by both', () => {
  const text = component('ref={root.ref}');
  expect(lint(text, 'page.tsx')).toContainEqual(expect.stringMatching(/^4: react-hooks\/refs/));
  expect(compile(text, 'page.tsx').skipped).toContainEqual(expect.stringMatching(/^2: Cannot access refs/));
});
