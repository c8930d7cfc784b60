import { createElement } from 'react';
import { expect, test } from 'vitest';
import { serve, shifts, WIDTHS } from '../../../packages/react/test/server/serve.js';
import { takeLogs } from '../../../packages/react/test/support/page.js';
import '../src/kit/theme.css';

const stories = import.meta.glob('../src/{layout,content,stack,recipes}/*.stories.tsx', {
  eager: true,
  import: 'default',
});
const sources = import.meta.glob('../src/{layout,content,stack,recipes}/*.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
});

/** A hook's constraints are not known until its element is mounted, and a collection measures its viewport. */
const compiled = Object.entries(stories).flatMap(([path, { title, component, args }]) => {
  const source = sources[path.replace('.stories', '')];
  return /useLayout\(|<CollectionView/.test(source) ? [] : [[title, component, args]];
});

/** Where it is short of room, which of its bars gives way depends on the length of their titles. */
const EXACT_FROM = { 'Recipes/Schedule chart': 768 };

test('there are examples to compare', () => {
  expect(compiled.length).toBeGreaterThan(8);
});

test.each(compiled)(
  'with no script, the texts of %s lie where the running page puts them',
  async (title, component, args) => {
    const widths = WIDTHS.filter((width) => width >= (EXACT_FROM[title] ?? 0));
    expect(await shifts(createElement(component, args), { widths })).toEqual([]);
    expect(takeLogs().filter((log) => !log.includes('ambiguous'))).toEqual([]);
  },
);

const recipes = Object.values(stories).filter(({ title }) => title.startsWith('Recipes/'));

test.each(recipes)('with no script, nothing in $title covers the page round it', (story) => {
  const { container } = serve(createElement(story.component ?? story.render, story.args));
  const strays = [...container.querySelectorAll('*')].filter(
    (element) => getComputedStyle(element).position === 'absolute' && element.offsetParent === document.body,
  );
  expect(strays.map((element) => element.cloneNode().outerHTML)).toEqual([]);
});
