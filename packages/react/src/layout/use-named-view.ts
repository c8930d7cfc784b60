import { LayoutError } from '@mortise/core';
import { useContext, useMemo, useRef, type CSSProperties, type Ref } from 'react';
import { ViewHandle } from '../dom/handles/view-handle.js';
import type { HandleOptions } from '../dom/tree/view-options.js';
import { DEVELOPMENT } from '../dom/page/development.js';
import type { StyledElement } from '../dom/page/owned-style.js';
import type { ElementNode } from '../dom/tree/element-node.js';
import { CELL } from '../dom/tree/served.js';
import { hintsOf } from '../server/hints.js';
import { IS_SERVER } from '../server/use-served.js';
import { watchNamedRef } from './dropped-ref.js';
import { NameScopeContext, type Surroundings } from './name-scope-context.js';
import { useBothRefs } from './polymorphic.js';
import { useClientLayoutEffect, useCommit } from './use-commit.js';

/** Takes rendered styles off an element again, before it is measured, and shows the user's own. */
export function withdrawStyle(
  element: StyledElement | undefined,
  rendered: CSSProperties,
  own: CSSProperties = {},
): void {
  if (element === undefined) return;
  for (const key of Object.keys(rendered)) Reflect.set(element.style, key, '');
  for (const [key, value] of Object.entries(own)) {
    const covered = key in rendered || ('margin' in rendered && key.startsWith('margin'));
    if (covered) Reflect.set(element.style, key, typeof value === 'number' ? `${value}px` : (value ?? ''));
  }
}

type Attributes = Record<string, unknown>;

/** A component that the nearest `<AutoLayout>` may know by name. */
interface NamedView {
  readonly name: string | undefined;
  readonly role: 'view' | 'stack';
  readonly options: HandleOptions;
  readonly style: CSSProperties | undefined;
  readonly ref: Ref<Element>;
  /** The user's other props for the element, to which ours are added. */
  readonly attributes: Attributes;
  readonly drawing?: { start(): void; arrange(node: ElementNode | null): void };
}

/** The styles that are known before the first layout. */
function initialStyle({ name, options }: NamedView, { served }: Surroundings): CSSProperties | undefined {
  const frame = name === undefined ? undefined : served?.frames?.get(name);
  let initial: CSSProperties | undefined;
  if (frame) {
    const { x: left, y: top, width, height } = frame;
    initial = { position: 'absolute', boxSizing: 'border-box', margin: 0, left, top, width, height };
  }
  return options.view?.hidden ? { ...initial, visibility: 'hidden' } : initial;
}

function attributesOf(
  { name, options, style, attributes }: NamedView,
  { served }: Surroundings,
  initial: CSSProperties | undefined,
  ref: Ref<Element>,
): Attributes {
  if (name === 'root')
    throw new LayoutError(
      'duplicate-name',
      '"root" is the name of the <AutoLayout> itself. Give the view another.',
    );
  const cell = name === undefined ? undefined : served?.sheet?.cells.get(name);
  const hints = options.view && hintsOf(options.view);
  if (cell || hints) attributes[CELL] = hints ? `${cell ?? ''}${hints}`.trim() : cell;
  if (initial) attributes.style = { ...style, ...initial };
  attributes.ref = ref;
  return attributes;
}

function useViewOnServer(view: NamedView): Attributes {
  const surroundings = useContext(NameScopeContext);
  return attributesOf(view, surroundings, initialStyle(view, surroundings), view.ref);
}

function useViewInPage(view: NamedView): Attributes {
  const { name, role, options, style, drawing } = view;
  const surroundings = useContext(NameScopeContext);
  const scope = surroundings.taken === name ? null : surroundings.scope;
  const handle = useMemo(
    () => (name === undefined || scope === null ? new ViewHandle(name ?? role, role) : scope.get(name)),
    [name, role, scope],
  );
  useClientLayoutEffect(
    () => (name === undefined ? undefined : scope?.claim(name, handle)),
    [name, scope, handle],
  );
  const mounted = useRef(false);
  const initial = mounted.current ? undefined : initialStyle(view, surroundings);
  useCommit(() => {
    mounted.current = true;
    handle.role = role;
    handle.configure(handle.name, options);
    if (initial) withdrawStyle(handle.node?.element, initial, style);
    drawing?.arrange(handle.node);
    if (DEVELOPMENT && scope) watchNamedRef(handle, scope);
  }, drawing?.start);
  return attributesOf(view, surroundings, initial, useBothRefs(handle.ref, view.ref));
}

/** Returns what to give the view's element. */
export const useNamedView = IS_SERVER ? useViewOnServer : useViewInPage;
