import type { ConstraintDescription } from '../anchors/description.js';
import { show } from '../errors/checks.js';
import { applyDepths, scopeOf } from '../format/add-visual-format.js';
import { FormatDescriber } from '../format/describe.js';
import { MOST_CONSTRAINTS } from '../format/limits.js';
import { parseVisualFormat } from '../format/parse.js';
import type { VisualFormat } from '../format/syntax.js';
import { Constraint } from '../model/constraint.js';
import { Layout } from '../model/layout.js';
import { describeEquation, describeSide, isFormat } from './describe-entry.js';
import type { EquationDocument, LayoutDocument } from './layout-document.js';
import { MOST_VIEWS } from './limits.js';
import { outlineDocument, type OutlineNode } from './outline.js';
import type { Path } from './path.js';
import type { Problems } from './problems.js';

/** Past this many problems, a big document's names are no longer searched for a suggestion. */
const MOST_HINTS = 20;

/** A line of a format, which is read by itself so that each line can report a fault. */
export interface FormatLine {
  readonly path: Path;
  readonly offset: number;
  readonly format: VisualFormat;
}

export function parseLines(text: string, path: Path, problems: Problems): FormatLine[] {
  const lines: FormatLine[] = [];
  let views = 0;
  for (const { 0: line, index: offset = 0 } of text.trim() === ''
    ? [{ 0: text, index: 0 }]
    : text.matchAll(/\S.*/g)) {
    const format = problems.attempt(path, () => parseVisualFormat(line), offset);
    if (format === undefined) continue;
    lines.push({ path, offset, format });
    if ((views += format.views.length) > MOST_NAMED) refuseRanges(path, problems);
  }
  return lines;
}

/** How many views a document's formats may name in all, once their ranges are spelt out. */
const MOST_NAMED = 2 * MOST_CONSTRAINTS;

function refuseRanges(path: Path, problems: Problems): never {
  return problems.refuse(
    path,
    `the formats name more than ${MOST_NAMED} views, ranges included, which is the limit.`,
    'limit',
  );
}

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

function equation(
  entry: EquationDocument,
  path: Path,
  describer: FormatDescriber,
  problems: Problems,
): ConstraintDescription[] {
  const [first, second] = (['first', 'second'] as const).map((key) => {
    const side = entry[key];
    return side === undefined ? null : problems.attempt([...path, key], () => describeSide(side, describer));
  });
  describer.allowance--;
  if (!first || second === undefined) return [];
  return problems.attempt(path, () => [describeEquation(entry, first, second ?? undefined)]) ?? [];
}

/** Each entry's place on the layout's clock: just before the first view that is to come after it. */
function ordersOf(layout: Layout, nodes: readonly OutlineNode[]): (index: number) => number {
  const late = nodes.filter(({ entry }) => entry.afterConstraints);
  let next = 0;
  return (index) => {
    while (next < late.length && (late[next].entry.afterConstraints ?? 0) <= index) next++;
    return next < late.length ? layout.view(late[next].name).order - 0.5 : layout.engine.tick();
  };
}

/** The layout of a document that has the schema's shape, less the parts that `problems` hears of. */
export function buildLayout(document: LayoutDocument, problems: Problems): Layout {
  const layout = new Layout({ direction: document.direction });
  const { engine } = layout;
  const nodes = outlineDocument(document, problems.add);
  addBoxes(layout, nodes, problems);

  const scope = scopeOf(layout);
  const describer = new FormatDescriber({
    ...scope,
    names: () => (problems.count < MOST_HINTS || nodes.length < 1000 ? scope.names() : []),
  });
  let named = 0;
  const formats = document.constraints.map((entry, i) => {
    if (!isFormat(entry)) return [];
    const lines =
      typeof entry === 'string'
        ? parseLines(entry, ['constraints', i], problems)
        : parseLines(entry.format, ['constraints', i, 'format'], problems);
    for (const { path, offset, format } of lines) {
      if ((named += format.views.length) > MOST_NAMED) refuseRanges(path, problems);
      problems.attempt(path, () => describer.declare(format), offset);
    }
    return lines;
  });

  const orderOf = ordersOf(layout, nodes);
  document.constraints.forEach((entry, i) => {
    const path = ['constraints', i];
    const checkLimits = (): void => {
      if (describer.allowance < 0)
        problems.refuse(
          path,
          `the document makes more than ${MOST_CONSTRAINTS} constraints, which is the limit.`,
          'limit',
        );
      if (engine.named.size > MOST_VIEWS + 1)
        problems.refuse(
          path,
          `its groups make more than ${MOST_VIEWS} views and guides, which is the limit.`,
          'limit',
        );
    };
    const own = typeof entry === 'object' && isFormat(entry) ? entry : undefined;
    const options = {
      ...own,
      metrics: own?.metrics ? { ...document.metrics, ...own.metrics } : document.metrics,
    };
    const descriptions = isFormat(entry)
      ? formats[i].flatMap((line) => {
          const made = problems.attempt(
            line.path,
            () => describer.describe(line.format, options),
            line.offset,
          );
          checkLimits();
          return made ?? [];
        })
      : equation(entry, path, describer, problems);
    checkLimits();
    const order = orderOf(i);
    for (const description of descriptions) {
      const constraint = new Constraint(engine, description, order, engine.listed.size);
      if (!isFormat(entry)) constraint.active = entry.active ?? true;
      engine.listed.add(constraint);
      const { id } = description;
      if (id === undefined) continue;
      if (engine.identified.has(id))
        problems.add([...path, 'id'], `${show(id)} is the id of an earlier constraint. Ids must be unique.`);
      engine.identified.set(id, constraint);
    }
  });
  problems.attempt(['constraints'], () => applyDepths(describer));
  return layout;
}
