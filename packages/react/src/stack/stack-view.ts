import { Children, createElement, type ReactNode } from 'react';
import { polymorphic, useBothRefs } from '../layout/polymorphic.js';
import { splitViewOptions, useNamedView } from '../layout/use-named-view.js';
import { stackHandleOptions, type StackSettings } from './stack-handle-options.js';

export type StackViewProps = StackSettings & {
  /** What the nearest `<AutoLayout>`'s constraints call it. */
  readonly name?: string;
};

/** Bare text has no element to place, so it is given one. */
function wrapText(children: ReactNode): ReactNode {
  return Children.map(children, (child) => {
    const isText = typeof child === 'number' || (typeof child === 'string' && child.trim() !== '');
    return isText ? createElement('span', null, child) : child;
  });
}

/** Arranges its element's children in a row or a column, whatever components render them. */
export const StackView = /* @__PURE__ */ polymorphic<StackViewProps>(function StackView(props, ref) {
  const { as = 'div', name, style, children, ...others } = props;
  const {
    axis,
    alignment,
    distribution,
    spacing,
    marginsRelative,
    baselineRelative,
    fit,
    onConflict,
    ...unsorted
  } = others;
  const [view, rest] = splitViewOptions(unsorted);
  const settings = {
    ...view,
    axis,
    alignment,
    distribution,
    spacing,
    marginsRelative,
    baselineRelative,
    fit,
    onConflict,
  } as StackSettings;
  const [stack, ownStyle] = useNamedView(name, 'stack', stackHandleOptions(name ?? 'stack', settings), style);
  return createElement(
    as,
    { ...rest, style: ownStyle, ref: useBothRefs(stack.ref, ref) },
    wrapText(children),
  );
});
