import { show } from '../errors/checks.js';
import { Constraint } from '../model/constraint.js';
import { Layout } from '../layout/layout.js';
import { describeEntries } from './describe-entries.js';
import { isFormat } from './equation.js';
import { lateViews } from './late-views.js';
import type { LayoutDocument } from './layout-document.js';
import { outlineDocument, type OutlineNode } from './outline.js';
import type { Problems } from './problems.js';

function addBoxes(layout: Layout, nodes: readonly OutlineNode[], problems: Problems): void {
  for (const { name, entry, isGuide, parent } of nodes) {
    const settings = { ...entry, parent: undefined, stack: undefined };
    if (parent === null) layout.root.update(settings);
    else if (isGuide) layout.addGuide(name);
    else layout.addView(name, settings);
  }
  // From the top down, each is moved while it is still empty.
  for (const { name, isGuide, parent } of nodes.toSorted((a, b) => a.depth - b.depth))
    if (parent) (isGuide ? layout.guide(name) : layout.view(name)).parent = layout.view(parent.name);
  for (const { name, entry, path, arranged } of nodes) {
    const stack = entry.stack && {
      ...entry.stack,
      arranged: arranged.map((inner) => layout.view(inner.name)),
    };
    if (stack) problems.attempt([...path, 'stack', 'alignment'], () => (layout.view(name).stack = stack));
  }
}

/** The layout of a document that has the schema's shape, less the parts that `problems` hears of. */
export function buildLayout(document: LayoutDocument, problems: Problems): Layout {
  const layout = new Layout({ direction: document.direction });
  const { engine } = layout;
  const nodes = outlineDocument(document, problems.add);
  addBoxes(layout, nodes, problems);

  const lateViewAt = lateViews(nodes);
  describeEntries(document, layout, problems).forEach((descriptions, i) => {
    const entry = document.constraints[i];
    const late = lateViewAt(i);
    const order = late ? layout.view(late.name).order - 0.5 : engine.tick();
    for (const description of descriptions) {
      const constraint = new Constraint(engine, description, order, engine.listed.size);
      if (!isFormat(entry)) constraint.active = entry.active ?? true;
      engine.listed.add(constraint);
      const { id } = description;
      if (id === undefined) continue;
      if (engine.identified.has(id))
        problems.add(
          ['constraints', i, 'id'],
          `${show(id)} is the id of an earlier constraint. Ids must be unique.`,
        );
      engine.identified.set(id, constraint);
    }
  });
  return layout;
}
