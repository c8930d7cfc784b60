import type { Length } from '../anchors/length.js';
import { show } from '../errors/checks.js';
import { LayoutError } from '../errors/layout-error.js';
import type { StackOf } from '../stack/stack-item.js';
import { checkStackStyle, type StackStyle } from '../stack/stack-options.js';
import { sharedStart } from './shared-start.js';
import { canHold, checkMember, checkParent, contains, type Nested } from './tree.js';

/** For a stack that is yet to be made, `inside` is its parent. Otherwise it is the stack, which arranges `checked`. */
export function checkStack<View extends Nested & { readonly arranger: Nested | null }>(
  name: string,
  inside: View,
  options: StackStyle & { readonly arranged?: readonly View[] },
  checked: readonly View[] = [],
): StackOf<View, Length> {
  const { engine } = inside;
  const style = checkStackStyle(name, options);
  const { arranged = [] } = options;
  if (!Array.isArray(arranged)) {
    throw new LayoutError(
      'invalid-stack',
      `The arranged views of "${name}" must be an array, but are ${show(arranged)}.`,
    );
  }
  const all: View[] = [...arranged];
  const kept = sharedStart(checked, all);
  // The views that are arranged already and may come again.
  const others = new Set(checked.slice(kept));
  const seen = new Set<View>();
  for (const view of all.slice(kept)) {
    if (!canHold(view))
      throw new LayoutError('invalid-stack', `"${name}" can only arrange views, but got ${show(view)}.`);
    checkMember(engine, view);
    if (seen.has(view) || (kept > 0 && view.arranger === inside && !others.has(view)))
      throw new LayoutError('invalid-stack', `"${name}" arranges "${view.name}" twice.`);
    seen.add(view);
    if (contains(view, inside)) {
      throw new LayoutError(
        'parent-cycle',
        `"${name}" cannot arrange "${view.name}", which holds it: the parents would form a cycle.`,
      );
    }
    if (view.container !== inside) checkParent(engine, view, inside);
  }
  return { ...style, arranged: Object.freeze(all) };
}
