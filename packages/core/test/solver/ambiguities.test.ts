import { Layout } from '@mortise/core';
import { expect, test } from 'vitest';
import { seeded, seeds } from '../support/random.js';
import { minimise, solveByReference } from '../support/reference.js';
import { build, randomEdit, randomSize, randomSpec } from '../support/spec.js';

const named = (layout) => layout.ambiguities().map(({ view, attribute }) => `${view.name}.${attribute}`);

/** The quantities whose least and greatest values differ while every priority keeps its optimum. */
function openByReference(spec, size) {
  const { rows } = solveByReference(spec, size);
  return [{ name: 'root' }, ...spec.views].flatMap(({ name, parent = name }) => {
    const offset = (key, sign = 1) =>
      parent === name ? {} : { [`${name}_${key}`]: sign, [`${parent}_${key}`]: -sign };
    const quantities = {
      leading: spec.direction === 'rtl' ? { ...offset('x'), ...offset('width') } : offset('x'),
      top: offset('y'),
      width: { [`${name}_width`]: 1 },
      height: { [`${name}_height`]: 1 },
    };
    return Object.entries(quantities).flatMap(([attribute, terms]) => {
      const negated = Object.fromEntries(Object.entries(terms).map(([key, weight]) => [key, -weight]));
      return -minimise(spec, size, rows, negated) - minimise(spec, size, rows, terms) > 1e-4
        ? `${name}.${attribute}`
        : [];
    });
  });
}

test('the open positions and sizes are those that HiGHS can move', () => {
  const counts = { open: 0, fixed: 0 };
  for (const seed of seeds(60)) {
    const random = seeded(seed);
    const spec = randomSpec(random, { views: random.int(1, 4) });
    const size = randomSize(random);
    const layout = build(spec);
    layout.solve(size);
    randomEdit(random, spec, layout);
    layout.solve(size);
    const expected = openByReference(spec, size);
    expect(named(layout), `seed ${seed}`).toEqual(expected);
    counts.open += expected.length;
    counts.fixed += spec.views.length * 4 - expected.length;
  }
  expect(Math.min(counts.open, counts.fixed)).toBeGreaterThan(100);
});

function twoLabels() {
  const layout = new Layout();
  const [a, b] = ['a', 'b'].map((name) => layout.addView(name, { intrinsicSize: { width: 50, height: 20 } }));
  return { layout, a, b };
}

test('equal hugging is a tie, until one view hugs harder', () => {
  const { layout, a } = twoLabels();
  layout.addVisualFormat(['|[a][b]|', 'V:|[a]', 'V:|[b]']);
  layout.solve({ width: 300, height: 100 });
  expect(named(layout)).toEqual(['a.width', 'b.leading', 'b.width']);
  a.hugging = 251;
  expect(named(layout)).toEqual([]);
});

test("a stack's rule for ties decides them, but not the stack's own size", () => {
  const { layout, a, b } = twoLabels();
  const row = layout.addView('row', { stack: { arranged: [a, b] } });
  const [, trailing] = layout.addVisualFormat(['|[row]|', 'V:|[row]']);
  layout.solve({ width: 300, height: 100 });
  expect(named(layout)).toEqual([]);
  trailing.remove();
  row.stack = { arranged: [a, b, layout.addView('rest')] };
  expect(named(layout)).toEqual(['row.width', 'rest.width']);
});
