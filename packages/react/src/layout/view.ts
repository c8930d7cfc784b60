import { createElement } from 'react';
import { optionsOf, VIEW_OPTIONS, type ViewOptions } from '../dom/tree/view-options.js';
import { withRole } from '../server/children.js';
import { checkViewOptions } from './check-options.js';
import { polymorphic } from './polymorphic.js';
import { NameTaken } from './name-scope-context.js';
import { otherProps } from './other-props.js';
import { useNamedView } from './use-named-view.js';

export interface ViewProps extends ViewOptions {
  /** What the nearest `<AutoLayout>`'s constraints call it. A field or a component gets it as its `name` too. */
  readonly name?: string;
  /** The `name` that the element gets, where that is not the view's, as in a radio group. */
  readonly fieldName?: string;
}

const OWN = /* @__PURE__ */ new Set([...VIEW_OPTIONS, 'as', 'name', 'fieldName']);

function takesName(as: unknown): boolean {
  return typeof as !== 'string' || as === 'input' || as === 'select' || as === 'textarea';
}

/** An element that is a view. Props other than its own go to the element. */
export const View = /* @__PURE__ */ withRole(
  'view',
  /* @__PURE__ */ polymorphic<ViewProps>(function View(props, ref) {
    const { as = 'div', name, fieldName = takesName(as) ? name : undefined, style } = props;
    const view = optionsOf(props);
    checkViewOptions(name ?? 'view', view);
    const attributes = otherProps(props, OWN);
    if (fieldName !== undefined) attributes.name = fieldName;
    const element = createElement(
      as,
      useNamedView({ name, role: 'view', options: { view }, style, ref, attributes }),
    );
    return typeof as === 'string' ? element : createElement(NameTaken, { name }, element);
  }),
);
