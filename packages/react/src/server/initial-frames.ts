import type { Frame, Size, View } from '@mortise/core';
import { addInOrder } from '../dom/solved/constraints/early.js';
import { Model, type Brief } from './model.js';
import type { Part } from './parts.js';

function addViews(model: Model, parent: View, parts: readonly Part[]): void {
  for (const { name, sketch, parts: inner } of parts) {
    if (name === undefined || sketch.stack || sketch.isOpaque || model.views.has(name)) continue;
    const view = model.layout.addView(name, { ...sketch.options, parent });
    model.name(name, view);
    addViews(model, view, inner);
  }
}

/** A size without the sides that a layout takes from its content. */
export function unfitted({ width, height }: Partial<Size>, fit: Brief['fit']): Partial<Size> {
  return { width: fit === 'both' ? undefined : width, height: fit ? undefined : height };
}

/** Solves an `<AutoLayout>` at one size, from declared sizes alone. */
export function solveInitialFrames(
  brief: Brief,
  parts: readonly Part[],
  size: Partial<Size>,
): Map<string, Frame> {
  const model = new Model(brief, brief.direction ?? 'ltr');
  const { layout, views } = model;
  addViews(model, layout.root, parts);
  model.addGuides();
  brief.descriptions.forEach((description, i) => {
    const own = model.translate(description);
    if (own) addInOrder(layout, own, description, 0, i);
  });
  layout.solve(unfitted(size, brief.fit));
  return new Map(Array.from(views, ([name, view]) => [name, view.frame]));
}
