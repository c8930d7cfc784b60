import { expect, test } from 'vitest';
import { work } from '@mortise/core/internal';
import { expectMinimalConflicts, expectSameFrames, expectToMatchReference } from '../support/expectations.js';
import { seeded, seeds } from '../support/random.js';
import { build, randomEdit, randomSize, randomSpec } from '../support/spec.js';

function* solvedLayouts(count, options) {
  for (const seed of seeds(count)) {
    const random = seeded(seed);
    const spec = randomSpec(random, options);
    const size = randomSize(random);
    const layout = build(spec);
    const before = work.kiwiSolves;
    layout.solve(size);
    yield { layout, spec, size, label: `seed ${seed}`, usedKiwi: work.kiwiSolves > before };
  }
}

test('errors and broken constraints match HiGHS, by closed forms and by kiwi.js', () => {
  const paths = { closed: 0, kiwi: 0, conflicted: 0 };
  for (const { layout, spec, size, label, usedKiwi } of solvedLayouts(250)) {
    expectToMatchReference(layout, spec, size, label);
    paths[usedKiwi ? 'kiwi' : 'closed']++;
    if (layout.conflicts.length > 0) paths.conflicted++;
  }
  for (const count of Object.values(paths)) expect(count).toBeGreaterThan(30);
});

test('densely coupled layouts match HiGHS', () => {
  for (const { layout, spec, size, label } of solvedLayouts(10, { views: 20, density: 6 })) {
    expectToMatchReference(layout, spec, size, label);
  }
});

test('a reported conflict contradicts itself, and no smaller part of it does', () => {
  for (const { layout, spec, size, label } of solvedLayouts(120, { priorities: [1000, 1000, 750] })) {
    expectMinimalConflicts(layout, spec, size, label);
  }
});

test("after any edits and resizes, the frames are a fresh layout's", () => {
  for (const seed of seeds(150)) {
    const random = seeded(seed);
    const spec = randomSpec(random, { density: random.int(0, 4) });
    const layout = build(spec);
    let size = randomSize(random);
    for (let step = 0; step < 25; step++) {
      if (random.chance(0.25)) size = randomSize(random);
      else for (let edits = random.int(1, 2); edits > 0; edits--) randomEdit(random, spec, layout);
      layout.solve(size);
      const fresh = build(spec);
      fresh.solve(size);
      expectSameFrames(layout, fresh, `seed ${seed}, step ${step}`);
    }
    expectToMatchReference(layout, spec, size, `seed ${seed}`);
  }
});
