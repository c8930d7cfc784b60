import type { AnchorTerm } from '../anchors/anchor.js';
import { Priority } from '../anchors/priority.js';
import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import { MOST_CONSTRAINTS } from '../format/limits.js';
import type { Box } from '../model/box.js';
import { boxOf } from '../model/box-of.js';
import type { Constraint } from '../model/constraint.js';
import { Layout } from '../layout/layout.js';
import { ROOT_DEFAULTS, VIEW_DEFAULTS } from '../model/view-options.js';
import { isView, type View } from '../model/view.js';
import { checkStackStyle } from '../stack/stack-options.js';
import {
  type EquationDocument,
  type LayoutDocument,
  type SideDocument,
  type ViewDocument,
} from './layout-document.js';
import { MOST_TERMS, MOST_VIEWS } from './limits.js';
import { versionOf } from './version-of.js';

/** Repeating a long chain's text for each of its constraints would make the file quadratic. */
const LONGEST_REPEATED = 120;
const STACK_DEFAULTS = checkStackStyle('', {});
const EQUATION_DEFAULTS = {
  relation: '==',
  multiplier: 1,
  constant: 0,
  priority: Priority.required,
  active: true,
};

/** The keys of `value` that say more than `defaults` does. */
function changes<Value extends object>(value: Value, defaults: object = {}): Partial<Value> {
  const entries = Object.entries(value).flatMap(([key, own]: [string, unknown]): [string, unknown][] => {
    const usual: unknown = Reflect.get(defaults, key);
    if (own === undefined || own === usual) return [];
    if (typeof own !== 'object' || own === null || typeof usual !== 'object' || usual === null)
      return [[key, own === 0 ? 0 : own]];
    const inner = changes(own, usual);
    return Object.keys(inner).length > 0 ? [[key, inner]] : [];
  });
  return Object.fromEntries(entries) as Partial<Value>;
}

function parentOf({ parent }: Box): { parent?: string } {
  return parent?.parent ? { parent: parent.name } : {};
}

function saveView(view: View): ViewDocument {
  const { stack, given: settings } = view;
  const saved: ViewDocument = {
    ...parentOf(view),
    ...changes(settings, view.parent ? VIEW_DEFAULTS : ROOT_DEFAULTS),
  };
  const { top, ...others } = settings.margins;
  const uniform = saved.margins !== undefined && Object.values(others).every((side) => side === top);
  return {
    ...saved,
    ...(uniform && { margins: top }),
    ...(stack && {
      stack: {
        ...changes({ ...stack, spacing: view.arrangement?.spacing }, STACK_DEFAULTS),
        arranged: stack.arranged.map(({ name }) => name),
      } as ViewDocument['stack'],
    }),
  };
}

function saveSide(terms: readonly AnchorTerm[], layout: Layout): SideDocument {
  checkLimit(terms.length, MOST_TERMS, 'anchors in one sum');
  const saved = terms.map(({ item, attribute, multiplier }) => {
    const box = boxOf(item);
    const shadowed = item !== box && layout.engine.named.has(item.name);
    const anchor = `${(shadowed ? box : item).name}.${attribute}`;
    return multiplier === 1 && !shadowed
      ? anchor
      : { anchor, ...changes({ multiplier, margins: shadowed }, { multiplier: 1, margins: false }) };
  });
  return saved.length === 1 && typeof saved[0] === 'string' ? saved[0] : saved;
}

function saveConstant({ pixels, rem }: Constraint): EquationDocument['constant'] {
  if (rem === 0) return pixels;
  return pixels === 0 ? `${rem}rem` : [`${rem}rem`, pixels];
}

function saveConstraint(
  constraint: Constraint,
  previous: Constraint | undefined,
  layout: Layout,
): EquationDocument {
  const { id, first, relation, second, priority, active, origin } = constraint;
  const single = second.length === 1;
  const equation = {
    id,
    first: saveSide(first, layout),
    relation,
    second:
      second.length === 0 ? undefined : saveSide(single ? [{ ...second[0], multiplier: 1 }] : second, layout),
    multiplier: single ? second[0].multiplier : 1,
    constant: saveConstant(constraint),
    priority,
    active,
    ...(origin === previous?.origin && (origin ?? '').length > LONGEST_REPEATED
      ? { sameOrigin: true }
      : { origin }),
  };
  return changes(equation, EQUATION_DEFAULTS) as EquationDocument;
}

/** Whether the view brings constraints that can break, so that its place among the others matters. */
function bringsConstraints({ stack, hugging, compressionResistance }: View): boolean {
  return (
    stack !== undefined ||
    [hugging, compressionResistance].some((each) => Object.values(each).includes(Priority.required))
  );
}

/** A document that `loadLayout` would refuse is not written. */
function checkLimit(count: number, limit: number, what: string): void {
  if (count > limit)
    throw new LayoutError('limit', `The layout has ${count} ${what}, and a document holds at most ${limit}.`);
}

/** The layout as plain data for `JSON.stringify`. Defaults are left out, and formats become equations. */
export function saveLayout(layout: Layout): LayoutDocument {
  if (!(layout instanceof Layout))
    throw new LayoutError('invalid-argument', `saveLayout needs a Layout, but got ${show(layout)}.`);
  const { constraints, direction } = layout;
  const boxes = [...layout.views, ...layout.guides].sort((a, b) => a.order - b.order);
  checkLimit(boxes.length, MOST_VIEWS, 'views and guides');
  checkLimit(constraints.length, MOST_CONSTRAINTS, 'constraints');

  let earlier = 0;
  const views = Object.fromEntries(
    layout.views.map((view) => {
      while (earlier < constraints.length && constraints[earlier].order < view.order) earlier++;
      return [
        view.name,
        { ...saveView(view), ...(earlier > 0 && bringsConstraints(view) && { afterConstraints: earlier }) },
      ];
    }),
  );
  const guides = Object.fromEntries(boxes.flatMap((box) => (isView(box) ? [] : [[box.name, parentOf(box)]])));
  // An object lists keys that are integers first, whatever order they were added in.
  const listed = [...Object.keys(views), ...Object.keys(guides)];
  const order = boxes.map(({ name }) => name);
  const { margins, ...root } = saveView(layout.root);
  const document = {
    ...changes({ direction, margins }, { direction: 'ltr' }),
    ...(Object.keys(root).length > 0 && { root }),
    views,
    ...(Object.keys(guides).length > 0 && { guides }),
    ...(order.some((name, i) => name !== listed[i]) && { order }),
    constraints: constraints.map((constraint, i) => saveConstraint(constraint, constraints[i - 1], layout)),
  };
  return { version: versionOf(document), ...document };
}
