import { anchorOf, type Anchor } from '../anchors/anchor.js';
import { isAttribute } from '../anchors/attribute.js';
import { LayoutError } from '../errors/layout-error.js';
import { Layout } from '../model/layout.js';
import type { EquationDocument, LayoutDocument } from './layout-document.js';

const METHODS = { '==': 'equalTo', '<=': 'atMost', '>=': 'atLeast' } as const;

function readAnchor(layout: Layout, path: string): Anchor {
  const [, name, margins, attribute] = /^(.*?)(\.margins)?\.([^.]*)$/s.exec(path) ?? [];
  if (!isAttribute(attribute))
    throw new LayoutError('invalid-document', `"${path}" is not an anchor, such as "title.width".`);
  return anchorOf(margins ? layout.view(name).margins : layout.view(name), attribute);
}

function addEquation(
  layout: Layout,
  { id, first, relation = '==', second, multiplier = 1, constant = 0, priority }: EquationDocument,
): void {
  const other = second === undefined ? constant : readAnchor(layout, second).times(multiplier).plus(constant);
  layout.add(readAnchor(layout, first)[METHODS[relation]](other, { id, priority }));
}

/** Builds the layout that a document describes. */
export function loadLayout(source: LayoutDocument | string | Uint8Array): Layout {
  const text = source instanceof Uint8Array ? new TextDecoder().decode(source) : source;
  const { direction, margins, metrics, views, constraints } =
    typeof text === 'string' ? (JSON.parse(text) as LayoutDocument) : text;
  const layout = new Layout({ direction, margins });
  const entries = Object.entries(views);
  for (const [name, view] of entries) layout.addView(name, { ...view, parent: undefined, stack: undefined });
  for (const [name, { parent }] of entries)
    if (parent !== undefined) layout.view(name).parent = layout.view(parent);
  for (const [name, { stack }] of entries) {
    if (stack !== undefined)
      layout.view(name).stack = { ...stack, arranged: stack.arranged?.map((inner) => layout.view(inner)) };
  }
  for (const constraint of constraints) {
    if (typeof constraint === 'string') layout.addVisualFormat(constraint, { metrics });
    else if ('format' in constraint) layout.addVisualFormat(constraint.format, { metrics, ...constraint });
    else addEquation(layout, constraint);
  }
  return layout;
}
