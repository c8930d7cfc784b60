import type { ViewHandle } from '../dom/handles/view-handle.js';
import { forestallWarning, warnOnce } from '../dom/page/development.js';
import { mentionsOf } from '../dom/solved/constraints/mentions.js';
import { baseOf, layoutsOf } from '../dom/solved/constraints/resolve.js';
import { layouts } from '../dom/solved/model/dom-layout.js';
import { nodesIn } from '../dom/solved/roles/boundaries.js';
import { isInert } from '../dom/tree/arranged.js';
import { containerOf, existingNode, type ElementNode } from '../dom/tree/element-node.js';
import { findParts, type Part } from '../server/parts.js';
import type { NameScope } from './name-scope.js';

/** How long an element may take to come. The layout's own check is later, so this one can forestall it. */
const PATIENCE = 600;

/** What each `<AutoLayout>` last rendered. */
export const renderedIn = new WeakMap<NameScope, unknown>();

/** The handles whose `props` or `ref` have been read, and those that have been looked into. */
const offered = new WeakSet<ViewHandle>();
const watched = new WeakSet<ViewHandle>();

/** Whether an element holds one that is no view and has none inside. */
function holdsStray(element: Element): boolean {
  return Array.from(element.children).some(
    (child) =>
      !isInert(child) &&
      !existingNode(child)?.handles.length &&
      (nodesIn(child).length === 0 || holdsStray(child)),
  );
}

function isConstrained(handle: ViewHandle): boolean {
  return [...mentionsOf(handle)].some(({ wanted }) => wanted);
}

/** A component may render nothing on purpose, so this warns only if a stray element is where the view should be. */
function watch(handle: ViewHandle, placesOf: () => readonly (ElementNode | null)[]): void {
  if (watched.has(handle)) return;
  watched.add(handle);
  if (handle.node !== null) return;
  setTimeout(() => {
    if (handle.node !== null || !isConstrained(handle)) return;
    const place = placesOf().find((node) => node && holdsStray(node.element));
    if (!place) return;
    warnOnce(
      handle,
      `"${handle.name}" has no element, so its constraints do nothing. The component that renders it drops its ref. Pass the ref on to a DOM element (in React 18, with forwardRef), or wrap the component in a view.`,
    );
    forestallWarning(place.isContainer ? place : containerOf(place));
  }, PATIENCE);
}

function parentIn(parts: readonly Part[], name: string, parent: string): string | undefined {
  for (const part of parts) {
    const found = part.name === name ? parent : parentIn(part.parts, name, part.name ?? parent);
    if (found !== undefined) return found;
  }
  return undefined;
}

/** Call when a `<View>` has been committed. */
export function watchNamedRef(handle: ViewHandle, scope: NameScope): void {
  watch(handle, () => {
    const parent = parentIn(findParts(renderedIn.get(scope)).parts, handle.name, 'root');
    return [scope.get(parent ?? 'root').node];
  });
}

/** Notes when a hook's handle is given to an element or a component, which a view that is left out never is. */
export function noteOffers(handle: ViewHandle): void {
  for (const key of ['props', 'ref'] as const) {
    let value: unknown = handle[key];
    Object.defineProperty(handle, key, {
      get: () => (offered.add(handle), value),
      set: (next: unknown) => (value = next),
    });
  }
}

/** Call when a hook has been committed. Its layout is that of a view that it is tied to, or one with no view. */
export function watchOfferedRef(handle: ViewHandle): void {
  if (!offered.has(handle)) return;
  watch(handle, () => {
    const bases = [...mentionsOf(handle)].flatMap(({ handles }) => handles.map(baseOf));
    const tied = bases.flatMap(layoutsOf);
    const candidates =
      tied.length > 0 ? tied : [...layouts.values()].filter(({ views }) => views.length === 0);
    return candidates.flatMap(({ node, views }) => [
      node,
      ...views.flatMap((view) => (view.children.length > 0 ? view.node : [])),
    ]);
  });
}
