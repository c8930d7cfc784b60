import { cloneElement } from 'react';
import { expect, onTestFinished, test } from 'vitest';
import { seeded } from '../../../core/test/support/random.js';
import { draw, floorOf, randomStack } from '../stack/random-stacks.js';
import { takeLogs } from '../support/page.js';
import { randomScreen } from './random-screens.js';
import { overlaps, serve, shifts, WIDTHS } from './serve.js';

const SEEDS = Array.from({ length: 100 }, (_, seed) => seed);

test('of random screens, nearly all are exact with no script', { timeout: 180_000 }, async () => {
  const inexact = [];
  for (const seed of SEEDS) if ((await shifts(randomScreen(seeded(seed)))).length > 0) inexact.push(seed);
  expect(takeLogs().filter((log) => !log.includes('ambiguous'))).toEqual([]);
  console.info(`Exact: ${SEEDS.length - inexact.length} of ${SEEDS.length}. Not: ${inexact.join(', ')}`);
  expect(inexact.length).toBeLessThanOrEqual(5);
});

test('with no script, no text of a random screen lies on another', () => {
  for (const seed of SEEDS) {
    const { container } = serve(randomScreen(seeded(seed)));
    for (const width of WIDTHS) {
      container.style.width = `${width}px`;
      expect(overlaps(container), `seed ${seed} at ${width}`).toEqual([]);
    }
    container.remove();
  }
});

function inRem(input) {
  if (typeof input === 'string') return input.replaceAll(/(?<![\w@])\d+(?![\d%])/g, (px) => `${px / 16}rem`);
  if (Array.isArray(input)) return input.map(inRem);
  return input.format ? { ...input, format: inRem(input.format) } : input;
}

test('so are those in rem, at another font size', { timeout: 180_000 }, async () => {
  document.documentElement.style.fontSize = '20px';
  onTestFinished(() => document.documentElement.style.removeProperty('font-size'));
  const inexact = [];
  for (const seed of SEEDS) {
    const screen = randomScreen(seeded(seed));
    const page = cloneElement(screen, { constraints: inRem(screen.props.constraints), margins: '1rem' });
    if ((await shifts(page)).length > 0) inexact.push(seed);
  }
  expect(takeLogs().filter((log) => !log.includes('ambiguous'))).toEqual([]);
  console.info(
    `Exact in rem: ${SEEDS.length - inexact.length} of ${SEEDS.length}. Not: ${inexact.join(', ')}`,
  );
  expect(inexact.length).toBeLessThanOrEqual(5);
});

/** Proportions, even centres and baseline gaps are measured, so no server can know them. */
function unmeasured(tree) {
  if (tree.kind !== 'stack') return tree;
  const { distribution, spacing, baselineRelative } = tree.settings;
  const settings = {
    ...tree.settings,
    distribution: /Proportionally|Centering/.test(distribution) ? 'fill' : distribution,
    spacing: baselineRelative ? 8 : spacing,
    baselineRelative: false,
  };
  return { ...tree, settings, children: tree.children.map(unmeasured) };
}

test(
  'of random trees of stacks, nine in ten are exact wherever their floors fit',
  { timeout: 180_000 },
  async () => {
    const inexact = [];
    for (const seed of SEEDS) {
      const tree = unmeasured(randomStack(seeded(seed)));
      const widths = WIDTHS.filter((width) => width > floorOf(tree));
      if ((await shifts(draw(tree), { widths })).length > 0) inexact.push(seed);
    }
    console.info(
      `Exact stacks: ${SEEDS.length - inexact.length} of ${SEEDS.length}. Not: ${inexact.join(', ')}`,
    );
    expect(inexact.length).toBeLessThanOrEqual(10);
  },
);
