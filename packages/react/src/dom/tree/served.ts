import { existingNode, type ElementNode } from './element-node.js';

/** Names the rules that the server sent for an element. None of them applies once it is gone. */
export const SERVED = 'data-mortise-served';

/** Says which of its container's rules are a view's. */
export const CELL = 'data-mortise-cell';

/** Takes the server's rules off a container, and has the styles that they may have hidden read again. */
export function withdrawRules({ element }: ElementNode, affected: Iterable<Element>): void {
  element.removeAttribute(SERVED);
  for (const each of [element, ...affected]) existingNode(each)?.restyle();
}

/** A transition that withdrawing has started would show the server's values while views are measured. */
export function skipNewTransitions({ element }: ElementNode): void {
  for (const animation of element.getAnimations?.({ subtree: true }) ?? [])
    if (animation.pending && 'transitionProperty' in animation) animation.finish();
}
