import type { Constraint, ConstraintDescription, Direction, View } from '@mortise/core';
import type { Content, Subject } from '@mortise/core/internal';
import type { Handle } from '../dom/handles/handle.js';
import type { Side } from '../dom/page/box-model.js';
import { addInOrder } from '../dom/solved/constraints/early.js';
import { SIDE_OF } from '../dom/tree/priorities.js';
import { baselineRoles, byEdges, readsBaseline, sharedBaseline } from './baselines.js';
import { Model, termsOf, type Brief } from './model.js';
import type { Part } from './parts.js';
import { nthChild } from './print-rule.js';
import { isShown, UNKNOWN, type Sketch } from './sketch.js';
import { standInFor } from './stand-in.js';

/** How a view's element is found: by its name, or by its place in a stack. */
export interface Cell {
  readonly name: string | undefined;
  readonly position: string;
  readonly sketch: Sketch;
}

export interface Prepared {
  readonly subject: Subject;
  readonly cells: ReadonlyMap<View, Cell>;
  /** The user's constraint that each of the layout's stands for. */
  readonly sources: ReadonlyMap<Constraint, ConstraintDescription>;
  /** Those that no grid can follow. */
  readonly skipped: readonly ConstraintDescription[];
}

/** Where a line of 16 px text has its baseline. */
const USUAL_BASELINE = 15;

/** The names of the views that a constraint mentions, and `undefined` for anything from outside the layout. */
function namesIn(description: ConstraintDescription, { names, guides }: Brief): (string | undefined)[] {
  return termsOf(description).flatMap(({ item }) => {
    const { base } = item as Handle;
    if ([...guides.keys()].some((guide) => guide === base)) return [];
    return names.get(base.name) === base ? base.name : undefined;
  });
}

function holds(parts: readonly Part[], test: (part: Part) => boolean): boolean {
  return parts.some((part) => test(part) || holds(part.parts, test));
}

/** Puts an `<AutoLayout>` in the solver, with stand-ins for all that only a browser knows. */
export function prepare(
  brief: Brief,
  root: Pick<Part, 'parts' | 'hidesViews'>,
  direction: Direction,
): Prepared {
  const model = new Model(brief, direction);
  const { layout } = model;
  const contents = new Map<View, Content>();
  const cells = new Map<View, Cell>();
  const mentioned = new Set(brief.descriptions.flatMap((description) => namesIn(description, brief)));
  for (const { name, isGuide } of brief.nodes) if (!isGuide) mentioned.add(name);
  const isMentioned = ({ name }: Part): boolean => name !== undefined && mentioned.has(name);

  function add(part: Part, parent: View, position: string, along: Side | undefined): View {
    const { sketch, parts } = part;
    const name = part.name === undefined || model.views.has(part.name) ? undefined : part.name;
    // A stack that no constraint reaches into is flexbox, and to the grid it is content like any other.
    const isOpen = sketch.stack
      ? holds(parts, isMentioned)
      : parts.some((each) => !each.sketch.isOpaque || isMentioned(each));
    const [settings, content] = standInFor(sketch, along);
    const view = layout.addView(name ?? 'view', { ...settings, intrinsicSize: undefined, parent });
    const { intrinsicSize = {} } = sketch.options;
    contents.set(view, isOpen ? { kind: 'none', size: intrinsicSize } : content);
    cells.set(view, { name, position, sketch });
    if (name !== undefined) model.name(name, view);
    if (!isOpen) return view;
    const inside =
      name !== undefined && sketch.options.scroll && !sketch.stack ? model.scroll(name, view) : view;
    if (sketch.stack === undefined) addAll(parts, inside);
    else {
      const { style, views } = sketch.stack;
      const arranged = parts.flatMap((inner, i) =>
        isShown(inner.sketch) ? add(inner, view, nthChild(views, i), SIDE_OF[style.axis]) : [],
      );
      view.stack = { ...style, arranged };
    }
    return view;
  }
  function addAll(parts: readonly Part[], parent: View): void {
    for (const part of parts)
      if (!part.sketch.isOpaque || isMentioned(part)) add(part, parent, '', undefined);
  }

  addAll(root.parts, layout.root);
  // A view that is nowhere to be seen is absent, unless a component of the user's could be rendering it.
  for (const name of root.hidesViews ? mentioned : [])
    if (name !== undefined && !model.views.has(name) && !holds(root.parts, (part) => part.name === name))
      add({ name, sketch: UNKNOWN, parts: [], hidesViews: false }, layout.root, '', undefined);
  model.addGuides();

  const mayHide = holds(root.parts, ({ hidesViews, sketch }) => hidesViews || sketch.isOpaque);
  const sources = new Map<Constraint, ConstraintDescription>();
  const translated: ConstraintDescription[] = [];
  const skipped = brief.descriptions.filter((description, i) => {
    const own = model.translate(description);
    if (own === undefined) return mayHide || namesIn(description, brief).includes(undefined);
    const line = sharedBaseline(own);
    translated.push(own);
    sources.set(addInOrder(layout, line ? byEdges(own, line) : own, description, 0, i), description);
    return line === undefined && readsBaseline(own);
  });
  const baselines = baselineRoles(translated, [layout.root, ...layout.views]);
  for (const [view, { kind }] of contents)
    if (kind !== 'none' && kind !== 'image' && view.settings.firstBaseline === undefined)
      view.update({ firstBaseline: baselines.has(view) ? 0 : USUAL_BASELINE });
  const fits = { horizontal: brief.fit === 'both', vertical: brief.fit !== undefined };
  return {
    subject: { layout, contents, fits, scrollers: model.scrollers, baselines },
    cells,
    sources,
    skipped,
  };
}
