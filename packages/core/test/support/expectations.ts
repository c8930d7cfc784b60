import { expect } from 'vitest';
import { equations, errorsOf, minimise, solveByReference } from './reference.js';

export function expectToMatchReference(layout, spec, size, label) {
  const { wishes, broken, errors } = solveByReference(spec, size);
  expect(
    layout.conflicts.map((conflict) => conflict.broken.id),
    label,
  ).toEqual(broken);
  for (const [priority, error] of errorsOf(layout, wishes)) {
    const expected = errors.get(priority);
    expect(Math.abs(error - expected), `${label}: ${error} for ${expected} at ${priority}`).toBeLessThan(
      1e-3 + 1e-8 * expected,
    );
  }
}

export function expectMinimalConflicts(layout, spec, size, label) {
  const wishes = equations(spec, size);
  const holds = (set) =>
    minimise(
      spec,
      size,
      wishes.filter((wish) => set.some(({ id }) => id === wish.id)),
    ) !== null;
  for (const { broken, constraints } of layout.conflicts) {
    expect(constraints.at(-1), label).toBe(broken);
    expect(holds(constraints), label).toBe(false);
    for (const dropped of constraints)
      expect(holds(constraints.filter((other) => other !== dropped)), label).toBe(true);
  }
}

export function expectSameFrames(layout, fresh, label) {
  for (const view of [fresh.root, ...fresh.views]) {
    for (const key of ['x', 'y', 'width', 'height']) {
      expect(layout.view(view.name).frame[key], `${label}: ${view.name}.${key}`).toBeCloseTo(
        view.frame[key],
        6,
      );
    }
  }
  const broken = ({ conflicts }) => conflicts.map((conflict) => conflict.broken.toString());
  expect(broken(layout), label).toEqual(broken(fresh));
}
