import { boxOf, type Constraint } from '../model/constraint.js';
import type { Layout } from '../model/layout.js';
import { describeVisualFormat, type FormatScope, type VisualFormatOptions } from './describe.js';
import { parseVisualFormat } from './parse.js';

/** Reads every format before it adds anything, so a bad one leaves the layout as it was. */
export function addVisualFormat(
  layout: Layout,
  formats: string | readonly string[],
  options: VisualFormatOptions,
): Constraint[] {
  const { named } = layout.engine;
  const scope: FormatScope = {
    item: (name) => named.get(name),
    names: () => named.keys(),
    parentOf: (item) => boxOf(item).parent ?? layout.root,
  };
  return layout.add(
    [formats].flat().flatMap((text) => describeVisualFormat(parseVisualFormat(text), scope, options)),
  );
}
