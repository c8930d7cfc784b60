import type { OutlineNode } from '@mortise/core/internal';
import {
  Children,
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  type ReactElement,
  type ReactNode,
} from 'react';
import { optionsOf } from '../dom/tree/view-options.js';
import { roleOf } from '../server/children.js';
import { DocumentStack } from './document-stack.js';
import type { NameScope } from './name-scope.js';
import { View, type ViewProps } from './view.js';

type Props = ViewProps & { children?: ReactNode };

/** Moves the `<View>`s that `given` has a key for into it, and returns the other children. */
function takeViews(children: ReactNode, given: Map<string, ReactElement<Props> | null>): ReactNode {
  return Children.map(children, (child) => {
    if (!isValidElement<Props>(child)) return child;
    const { name = '', children: inner } = child.props;
    if (child.type === Fragment) return cloneElement(child, undefined, takeViews(inner, given));
    if (given.get(name) !== null || roleOf(child.type) !== 'view') return child;
    given.set(name, child);
    return null;
  });
}

/** What makes a node's element a stack. It must be rendered after that element. */
export function stackOf({ name, entry, arranged }: OutlineNode, scope: NameScope | null): ReactNode {
  return (
    entry.stack &&
    scope &&
    createElement(DocumentStack, {
      owner: scope.get(name),
      style: entry.stack,
      arranged: arranged.map((inner) => scope.get(inner.name)),
    })
  );
}

/**
 * An element for each view of a document, nested as the document says. A `<View>` among `children`
 * that has the view's name is that element. The other children follow.
 */
export function documentViews(
  nodes: readonly OutlineNode[],
  children: ReactNode,
  scope: NameScope | null,
): ReactNode {
  const views = nodes.filter(({ parent, isGuide }) => parent && !isGuide);
  const given = new Map<string, ReactElement<Props> | null>(views.map(({ name }) => [name, null]));
  const others = takeViews(children, given);
  // Arranged views come first, so that they are read and focused in the order they are shown.
  const inside = new Map<OutlineNode | null, OutlineNode[]>(nodes.map((node) => [node, []]));
  for (const node of new Set([
    ...nodes.flatMap((stack) => stack.arranged.filter(({ parent }) => parent === stack)),
    ...views,
  ]))
    inside.get(node.parent)?.push(node);

  const render = (parent: OutlineNode): ReactNode[] =>
    (inside.get(parent) ?? []).map((node) => {
      const { name } = node;
      const element = given.get(name) ?? createElement<Props>(View, { name });
      const nested = render(node);
      const props = {
        // Declaring a size, even with no sides, keeps `hugging` from giving an empty element one.
        intrinsicSize: {},
        ...optionsOf(node.entry),
        ...optionsOf(element.props),
        key: 'view',
      };
      const view =
        nested.length > 0
          ? cloneElement(element, props, element.props.children, nested)
          : cloneElement(element, props);
      return createElement(Fragment, { key: name }, view, stackOf(node, scope));
    });
  return createElement(Fragment, null, render(nodes[0]), others);
}
