import type { ViewHandle } from '../dom/handles/view-handle.js';
import type { HandleOptions } from '../dom/tree/view-options.js';
import { sameValue } from '../dom/page/owned-style.js';
import { inlineStack, MARKER } from '../server/inline-stack.js';

/** Puts what a stack's server HTML needs in its `props`, and in those of the views that it lists. */
export function serveProps(stack: ViewHandle, options: HandleOptions, arranged: readonly ViewHandle[]): void {
  const [own, views] = inlineStack(options, arranged);
  [stack, ...arranged].forEach((handle, i) => {
    handle.props = { ref: handle.ref, style: { ...handle.props.style, ...(i === 0 ? own : views[i - 1]) } };
  });
}

/** Takes those styles off an element that has hydrated, but for any that the user's have replaced. */
export function withdrawProps(handle: ViewHandle): void {
  const { style: served } = handle.props;
  if (served === undefined) return;
  handle.props = { ref: handle.ref };
  const { node } = handle;
  if (!node?.element.style.getPropertyValue(MARKER)) return;
  const { style } = node.element;
  const probe = node.element.ownerDocument.createElement('div').style;
  Object.assign(probe, served);
  for (const property of Array.from(probe))
    if (sameValue(style.getPropertyValue(property), probe.getPropertyValue(property)))
      style.removeProperty(property);
  style.removeProperty(MARKER);
  node.restyle();
}
