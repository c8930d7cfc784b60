import type { ConstraintDescription, Size, VisualFormatOptions } from '@mortise/core';
import { createElement, useEffect, useRef, useState, type CSSProperties } from 'react';
import type { LayoutOptions } from '../dom/handles/view-options.js';
import { describeFormat } from './describe-formats.js';
import { solveInitialFrames } from './initial-frames.js';
import { NameScope, NameScopeContext, type NamedViews } from './name-scope.js';
import { polymorphic, useBothRefs } from './polymorphic.js';
import { useCommit } from './use-commit.js';
import { listConstraints, useConstraint, type Constraints, type Falsy } from './use-constraint.js';
import { useLayout } from './use-layout.js';
import { withdrawStyle } from './use-named-view.js';

/** Format strings, descriptions, and functions that make them from the views by name. */
export type AutoLayoutConstraints =
  | string
  | (VisualFormatOptions & { readonly format: string })
  | ConstraintDescription
  | Falsy
  | ((views: NamedViews) => AutoLayoutConstraints)
  | readonly AutoLayoutConstraints[];

export interface AutoLayoutProps extends LayoutOptions {
  readonly constraints?: AutoLayoutConstraints;
  /** Named numbers for the format strings. */
  readonly metrics?: VisualFormatOptions['metrics'];
  /** The size to lay out for before the container can be measured, as on a server. */
  readonly initialSize?: Partial<Size>;
}

function describe(
  input: AutoLayoutConstraints,
  scope: NameScope,
  metrics: AutoLayoutProps['metrics'],
): Constraints {
  if (!input) return null;
  if (typeof input === 'function') return describe(input(scope.views), scope, metrics);
  if (typeof input === 'string') return describeFormat(input, scope, { metrics });
  if (Array.isArray(input)) return input.map((each: AutoLayoutConstraints) => describe(each, scope, metrics));
  if (typeof input === 'object' && 'format' in input)
    return describeFormat(input.format, scope, { ...input, metrics: { ...metrics, ...input.metrics } });
  return input as ConstraintDescription;
}

/** A layout whose constraints refer by name to the `<View>`s inside it. */
export const AutoLayout = /* @__PURE__ */ polymorphic<AutoLayoutProps>(function AutoLayout(
  { as = 'div', constraints, metrics, fit, margins, onConflict, initialSize, style, children, ...rest },
  ref,
) {
  const root = useLayout({ fit, margins, onConflict });
  const [scope] = useState(() => new NameScope(root));
  const descriptions = listConstraints(describe(constraints, scope, metrics));
  useConstraint(descriptions);

  const mounted = useRef(false);
  let initial: CSSProperties | undefined;
  if (initialSize !== undefined && !mounted.current) {
    const size = {
      width: fit === 'both' ? undefined : initialSize.width,
      height: fit ? undefined : initialSize.height,
    };
    scope.initialFrames = solveInitialFrames(scope, descriptions, children, {
      size,
      margins,
      direction: rest.dir === 'rtl' ? 'rtl' : 'ltr',
    });
    const { width, height } = scope.initialFrames.get('root') ?? {};
    initial = {
      position: style?.position ?? 'relative',
      ...(fit && { height }),
      ...(fit === 'both' && { width }),
    };
  }
  useCommit(() => {
    mounted.current = true;
    scope.initialFrames = null;
    if (initial) withdrawStyle(root.node?.element, initial, style);
  });
  useEffect(() => scope.review());

  const props = {
    ...rest,
    style: initial ? { ...style, ...initial } : style,
    ref: useBothRefs(root.ref, ref),
  };
  return createElement(as, props, createElement(NameScopeContext.Provider, { value: scope }, children));
});
