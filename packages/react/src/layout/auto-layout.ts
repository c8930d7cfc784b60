import type { OutlineNode } from '@mortise/core/internal';
import {
  createElement,
  Fragment,
  useEffect,
  useMemo,
  useState,
  type CSSProperties,
  type ForwardedRef,
  type ReactNode,
  type Ref,
} from 'react';
import { DEVELOPMENT } from '../dom/page/development.js';
import { SERVED } from '../dom/tree/served.js';
import { withRole } from '../server/children.js';
import { unfitted } from '../server/initial-frames.js';
import { serverReports } from '../server/reports.js';
import { IS_SERVER, useServed } from '../server/use-served.js';
import type { AutoLayoutConstraints } from './describe-constraints.js';
import { outline } from './describe-document.js';
import { describeLayout, type AutoLayoutProps, type LayoutSettings } from './describe-layout.js';
import { documentViews, stackOf } from './document-views.js';
import { renderedIn } from './dropped-ref.js';
import { NameScopeContext, type Surroundings } from './name-scope-context.js';
import { NameScope } from './name-scope.js';
import { otherProps } from './other-props.js';
import { polymorphic, useBothRefs, type PropsAs } from './polymorphic.js';
import { serveLayout, type Served } from './serve-layout.js';
import { useCommit } from './use-commit.js';
import { useConstraint } from './use-constraint.js';
import { useFormats } from './use-formats.js';
import { newRoot, useRootOptions } from './use-layout.js';
import { withdrawStyle } from './use-named-view.js';

export type { AutoLayoutConstraints, AutoLayoutProps };

type Props = PropsAs<'div', AutoLayoutProps>;

const OWN = /* @__PURE__ */ new Set([
  'as',
  'constraints',
  'document',
  'metrics',
  'margins',
  'fit',
  'onConflict',
  'onConflictEnd',
  'initialSize',
  'children',
]);

function settingsOf(props: Props): LayoutSettings {
  const { document, margins = document?.margins, dir = document?.direction } = props;
  return document ? { ...props, margins, dir } : props;
}

/** With `initialSize`, the container holds views that are out of flow. */
function initialStyle({ frames }: Served, { fit, style }: Props): CSSProperties | undefined {
  if (frames === undefined) return undefined;
  const { width, height } = frames.get('root') ?? {};
  return {
    position: style?.position ?? 'relative',
    ...(fit && { height }),
    ...(fit === 'both' && { width }),
  };
}

function markup(
  props: Props,
  { dir }: LayoutSettings,
  ref: Ref<Element>,
  surroundings: Surroundings,
  served: Served | undefined,
  children: ReactNode,
  after: ReactNode,
): ReactNode {
  const attributes = otherProps(props, OWN);
  const initial = served && initialStyle(served, props);
  const { hidden, zIndex } = props.document?.root ?? {};
  if (initial || hidden || zIndex !== undefined)
    attributes.style = { visibility: hidden ? 'hidden' : undefined, zIndex, ...props.style, ...initial };
  if (dir !== undefined) attributes.dir = dir;
  if (served?.sheet) attributes[SERVED] = served.sheet.id;
  attributes.ref = ref;
  const inside = createElement(
    NameScopeContext.Provider,
    { value: surroundings },
    children,
    served?.sheet?.element,
  );
  const element = createElement(props.as ?? 'div', attributes, inside);
  return props.document ? createElement(Fragment, null, element, after) : element;
}

function childrenOf(
  props: Props,
  nodes: readonly OutlineNode[] | undefined,
  scope: NameScope | null,
): ReactNode {
  return nodes ? documentViews(nodes, props.children, scope) : props.children;
}

function AutoLayoutOnServer(props: Props, ref: ForwardedRef<Element>): ReactNode {
  const settings = settingsOf(props);
  const nodes = props.document && outline(props.document);
  const children = childrenOf(props, nodes, null);
  const served = serveLayout(settings, nodes, children);
  return markup(props, settings, ref, { scope: null, served }, served, children, null);
}

function AutoLayoutInPage(props: Props, ref: ForwardedRef<Element>): ReactNode {
  const settings = settingsOf(props);
  const { document, fit, margins, onConflict, onConflictEnd, initialSize } = settings;
  const [scope] = useState(() => new NameScope(newRoot()));
  const { root } = scope;
  const nodes = useMemo(() => document && outline(document), [document]);
  const children = childrenOf(props, nodes, scope);
  const formats = useFormats(scope);
  const descriptions = describeLayout(settings, nodes, formats, scope);
  const listed = nodes?.flatMap(({ name }) => formats.describer.find(name) ?? []);
  useRootOptions(root, {
    layout: { fit, margins, onConflict, onConflictEnd },
    document: listed && { root: document?.root, listed },
    assumedSize: initialSize && unfitted(initialSize, fit),
  });
  useConstraint(descriptions);

  const served = useServed() ? serveLayout(settings, nodes, children) : undefined;
  // A view behind a Suspense boundary hydrates later, and must still render what the server did.
  const [surroundings] = useState(() => ({ scope, served }));
  useCommit(() => {
    const initial = served && initialStyle(served, props);
    if (initial) withdrawStyle(root.node?.element, initial, props.style);
    if (!DEVELOPMENT || root.node === null) return;
    serverReports.set(root.node, () => serveLayout(settings, nodes, children).report);
    renderedIn.set(scope, children);
  });
  useEffect(() =>
    scope.review(formats.homes.keys(), Object.keys({ ...document?.metrics, ...props.metrics })),
  );
  const after = nodes && stackOf(nodes[0], scope);
  return markup(props, settings, useBothRefs(root.ref, ref), surroundings, served, children, after);
}

/** A layout whose constraints refer by name to the `<View>`s inside it. */
export const AutoLayout = /* @__PURE__ */ withRole(
  'layout',
  /* @__PURE__ */ polymorphic<AutoLayoutProps>(
    IS_SERVER ? AutoLayoutOnServer : AutoLayoutInPage,
    'AutoLayout',
  ),
);
