import { parseVisualFormat, type Constraint, type Layout, type LayoutItem } from '@mortise/core';
import type { LayoutDocument } from '@mortise/core/document';
import { isFormat } from '@mortise/core/internal';
import { equationSource } from './equation-source.js';
import { call, IDENTIFIER, list, literal, properties, property, quote } from './literal.js';
import type { Variables } from './variables.js';

/** Neighbouring entries that can share one hook: equations, or formats with the same options. */
interface Run {
  readonly options: string | null;
  readonly items: string[];
  readonly names: Set<string>;
}

const MARK = '\0';

/** Gives each equation an origin that finds it again among the loaded layout's constraints. */
export function markEquations(document: LayoutDocument): LayoutDocument {
  const constraints = document.constraints.map((entry, i) =>
    isFormat(entry) ? entry : { ...entry, origin: MARK + i },
  );
  return { ...document, constraints };
}

function formatOptions({ metrics, ...others }: { metrics?: object }, hasMetrics: boolean): string {
  const merged = [...(hasMetrics ? ['...metrics'] : []), ...properties(metrics ?? {})];
  const own = metrics ? [`metrics: ${list('{}', merged)}`] : hasMetrics ? ['metrics'] : [];
  return list('{}', [...own, ...properties(others)]);
}

/** The hooks that add a document's constraints, in its order. `layout` is of the marked document. */
export function constraintHooks(document: LayoutDocument, layout: Layout, variables: Variables): string[] {
  const byOrigin = new Map(layout.constraints.map((constraint) => [constraint.origin, constraint]));
  const boxes = new Map<string, LayoutItem>(
    [layout.root, ...layout.views, ...layout.guides].map((box) => [box.name, box]),
  );
  const hasMetrics = Object.keys(document.metrics ?? {}).length > 0;
  const runs: Run[] = [];
  const runFor = (options: string | null): Run => {
    if (runs.at(-1)?.options !== options) runs.push({ options, items: [], names: new Set() });
    return runs[runs.length - 1];
  };

  document.constraints.forEach((entry, i) => {
    if (!isFormat(entry)) {
      const constraint = byOrigin.get(MARK + i) as Constraint;
      const source = equationSource(constraint, [entry.constant ?? []].flat(), variables);
      runFor(null).items.push(constraint.active ? source : `false && ${source}`);
      return;
    }
    const { format, ...options } = typeof entry === 'string' ? { format: entry } : entry;
    const { lines, views } = parseVisualFormat(format);
    // Depths become each view's zIndex, since hooks would not share them.
    for (const { source } of lines.filter(({ kind }) => kind !== 'depth')) {
      const { items, names } = runFor(formatOptions(options, hasMetrics));
      items.push(quote(source));
      for (const name of [...views.map((view) => view.name), ...(source.match(IDENTIFIER) ?? [])])
        names.add(name);
    }
  });

  const hooks = runs.map(({ options, items, names }) => {
    if (options === null)
      return `${call('useConstraint', items.length === 1 ? items[0] : list('[]', items))};`;
    const views = [...names].flatMap((name) => {
      const box = boxes.get(name);
      return box ? property(name, variables.of(box)) : [];
    });
    return `${call('useVisualFormat', items.length === 1 ? items[0] : list('[]', items), list('{}', views), options)};`;
  });
  const usesMetrics = hasMetrics && runs.some(({ options }) => options !== null);
  // A variable's '1rem' would otherwise have the type of any string.
  const narrowing = Object.values(document.metrics ?? {}).some((each) => typeof each === 'string')
    ? ' as const'
    : '';
  return usesMetrics ? [`const metrics = ${literal(document.metrics)}${narrowing};`, ...hooks] : hooks;
}
