import { Children, createElement, type ReactNode } from 'react';
import { polymorphic, useBothRefs } from '../layout/polymorphic.js';
import { splitProps, VIEW_OPTIONS } from '../layout/split-props.js';
import { useNamedView } from '../layout/use-named-view.js';
import { stackHandleOptions, type StackSettings } from './stack-handle-options.js';

const STACK_OPTIONS = [
  'axis',
  'alignment',
  'distribution',
  'spacing',
  'marginsRelative',
  'baselineRelative',
] as const;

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
  const [settings, rest] = splitProps(others, [...VIEW_OPTIONS, ...STACK_OPTIONS, 'fit', 'onConflict']);
  const [stack, ownStyle] = useNamedView(
    name,
    'stack',
    stackHandleOptions(name ?? 'stack', settings as StackSettings),
    style,
  );
  return createElement(
    as,
    { ...rest, style: ownStyle, ref: useBothRefs(stack.ref, ref) },
    wrapText(children),
  );
});
