import type { Base } from '../constraints/resolve.js';
import type { DomLayout } from '../model/dom-layout.js';

/** Gives a layout its document's order, where the order of the elements would otherwise decide. */
export function followDocument(layout: DomLayout): void {
  const listed = layout.document?.listed as readonly Base[] | undefined;
  if (listed === undefined) return;
  layout.core.rank(
    listed.map(
      (base) =>
        (base.role === 'guide' ? base.mounted && base.boxIn(layout) : layout.coreOf(base.node)) || null,
    ),
  );
}
