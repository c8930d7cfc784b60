import type { Guide, View } from '@mortise/core';
import { loadLayout, saveLayout, type LayoutDocument, type ViewDocument } from '@mortise/core/document';
import type { Sketch } from '../sketch.js';
import { constraintHooks, markEquations } from './constraint-hooks.js';
import { call, indent, list, literal, properties, quote } from './literal.js';
import { Variables } from './variables.js';

const HOOKS = ['useConstraint', 'useGuide', 'useLayout', 'useStackView', 'useView', 'useVisualFormat'];

/** Arranged views come first, so that they are read and focused in the order they are shown. */
function childrenOf(view: View, order: ReadonlyMap<View, number>): View[] {
  const arranged = view.stack?.arranged.filter(({ parent }) => parent === view) ?? [];
  return [
    ...new Set([...arranged, ...view.children.sort((a, b) => Number(order.get(a)) - Number(order.get(b)))]),
  ];
}

function stackOptions(view: View, { stack }: ViewDocument, variables: Variables): string[] {
  const arranged = view.stack?.arranged.map((inner) => variables.of(inner)) ?? [];
  return [
    `name: ${quote(view.name)}`,
    ...properties({ ...stack, arranged: undefined }),
    `arranged: ${list('[]', arranged)}`,
  ];
}

function viewHook(view: View, entry: ViewDocument, variables: Variables): string {
  const { parent, stack, afterConstraints, ...settings } = entry;
  // Unless it declares a size, an empty element that is told to hug has a size of zero.
  if (!stack && settings.hugging !== undefined) settings.intrinsicSize ??= {};
  const hook = stack
    ? call('useStackView', list('{}', [...stackOptions(view, entry, variables), ...properties(settings)]))
    : call('useView', quote(view.name), literal(settings));
  return `const ${variables.of(view)} = ${hook};`;
}

function guideHook(guide: Guide, variables: Variables): string {
  const options = guide.parent?.parent ? `{ parent: ${variables.of(guide.parent)} }` : '{}';
  return `const ${variables.of(guide)} = ${call('useGuide', quote(guide.name), options)};`;
}

function element(attributes: string, children: readonly string[]): string {
  return children.length === 0
    ? `<div ${attributes} />`
    : `<div ${attributes}>\n${indent(children.join('\n'))}\n</div>`;
}

/** A module with one component that lays out the document's views with hooks. */
export function reactSource(
  document: LayoutDocument,
  { direction = document.direction, width, height }: Omit<Sketch, 'text'>,
): string {
  const layout = loadLayout(markEquations(document));
  const { root, views, guides } = layout;
  const saved = saveLayout(layout).views;
  const variables = new Variables([root, ...views, ...guides]);
  const order = new Map(views.map((view, i) => [view, i]));
  const constraints = constraintHooks(document, layout, variables);

  // A stack's hook names the views that it arranges, so they are declared before it.
  const viewHooks = (view: View): string[] =>
    childrenOf(view, order).flatMap((child) => [
      ...viewHooks(child),
      viewHook(child, { ...document.views[child.name], zIndex: saved[child.name].zIndex }, variables),
    ]);
  const elements = (view: View): string[] =>
    childrenOf(view, order).map((child) =>
      element(`{...${variables.of(child)}.props} style={box}`, elements(child)),
    );

  const rootOptions = { fit: height === undefined ? 'height' : undefined, margins: document.margins };
  const rootStack = document.root?.stack && stackOptions(root, document.root, variables);
  const hooks = [
    `const root = ${call('useLayout', literal(rootOptions))};`,
    ...viewHooks(root),
    ...(rootStack ? [`const rootStack = ${call('useStackView', list('{}', rootStack))};`] : []),
    ...guides.filter((guide) => variables.used.has(guide)).map((guide) => guideHook(guide, variables)),
  ];
  const size = literal({ width, height });
  const rootAttributes = [
    rootStack ? 'ref={(element) => { root.ref(element); rootStack.ref(element); }}' : '{...root.props}',
    direction && `dir="${direction}"`,
    size !== '{}' && `style={${size}}`,
  ];
  const jsx = element(rootAttributes.filter(Boolean).join(' '), elements(root));
  const body = [hooks.join('\n'), constraints.join('\n'), `return (\n${indent(jsx)}\n);`]
    .filter(Boolean)
    .join('\n\n');
  const used = HOOKS.filter((hook) => new RegExp(`^(?:const \\S+ = )?${hook}\\(`, 'm').test(body));

  return [
    "'use client';",
    `import { ${used.join(', ')} } from '@mortise/react';`,
    views.length > 0 && "const box = { background: '#8882', boxShadow: 'inset 0 0 0 1px #888' };",
    `export function MyLayout() {\n${indent(body)}\n}\n`,
  ]
    .filter(Boolean)
    .join('\n\n');
}
