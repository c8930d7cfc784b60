import { loadLayout } from '@mortise/core/document';
import { expect, test } from 'vitest';
import cases from './cases/layouts.json';

test.each(cases)('$name', ({ document, checks, tolerance = 0.01 }) => {
  const layout = loadLayout(document);
  for (const { set = {}, size, frames, broken = [], conflict } of checks) {
    for (const [id, constant] of Object.entries(set)) layout.constraint(id).constant = constant;
    layout.solve(size);
    for (const [name, expected] of Object.entries(frames)) {
      const { x, y, width, height } = layout.view(name).frame;
      [x, y, width, height].forEach((actual, i) => {
        if (expected[i] === null) return;
        expect(Math.abs(actual - expected[i]), `${name}[${i}] is ${actual}`).toBeLessThanOrEqual(tolerance);
      });
    }
    expect(layout.conflicts.map((each) => each.broken.id)).toEqual(broken);
    if (conflict) expect(layout.conflicts[0].constraints.map(({ id }) => id)).toEqual(conflict);
  }
});
