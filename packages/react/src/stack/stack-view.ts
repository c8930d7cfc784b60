import { Children, createElement, type CSSProperties, type ReactNode } from 'react';
import { arrangeNow, startFlexbox } from '../dom/flex/flexbox.js';
import { describeStack, STACK } from '../dom/flex/rules.js';
import { SERVED } from '../dom/tree/served.js';
import { VIEW_OPTIONS } from '../dom/tree/view-options.js';
import { polymorphic } from '../layout/polymorphic.js';
import { otherProps } from '../layout/other-props.js';
import { useNamedView } from '../layout/use-named-view.js';
import { withRole } from '../server/children.js';
import { stackSheet } from '../server/stack-sheet.js';
import { useServed } from '../server/use-served.js';
import { stackHandleOptions, type StackSettings } from './stack-handle-options.js';

const OWN = /* @__PURE__ */ new Set([
  'as',
  'name',
  'children',
  ...VIEW_OPTIONS,
  'axis',
  'alignment',
  'distribution',
  'spacing',
  'marginsRelative',
  'baselineRelative',
  'fit',
  'onConflict',
  'onConflictEnd',
]);

export type StackViewProps = StackSettings & {
  /** What the nearest `<AutoLayout>`'s constraints call it. */
  readonly name?: string;
};

const FLEXBOX = { start: startFlexbox, arrange: arrangeNow };

function isText(child: ReactNode): child is string | number {
  return typeof child === 'string' || typeof child === 'number';
}

/** A run of bare text has no element to place, so it is given one. */
function wrapText(children: ReactNode): ReactNode[] {
  const runs: ReactNode[] = [];
  for (const child of Children.toArray(children)) {
    const last = runs.at(-1);
    if (isText(child) && isText(last)) runs[runs.length - 1] = `${last}${child}`;
    else runs.push(child);
  }
  let texts = 0;
  return runs.map((run) =>
    isText(run) && `${run}`.trim() ? createElement('span', { key: `text${texts++}` }, run) : run,
  );
}

/** Arranges its element's children in a row or a column, whatever components render them. */
export const StackView = /* @__PURE__ */ withRole(
  'stack',
  /* @__PURE__ */ polymorphic<StackViewProps>(function StackView(props, ref) {
    const { as = 'div', name, style } = props;
    const options = stackHandleOptions(name ?? 'stack', props);
    const [words, styles] = describeStack(options);
    const views = wrapText(props.children);
    const sheet = useServed() ? stackSheet(props, views) : undefined;
    const attributes = otherProps(props, OWN);
    useNamedView({ name, role: 'stack', options, style, ref, attributes, drawing: FLEXBOX });
    attributes[STACK] = words;
    attributes.style = { ...styles, ...(attributes.style as CSSProperties | undefined) };
    if (sheet) attributes[SERVED] = sheet.id;
    return createElement(as, attributes, sheet ? [...views, sheet.element] : views);
  }),
);
