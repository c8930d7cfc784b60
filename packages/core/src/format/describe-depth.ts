import type { LayoutItem } from '../anchors/item.js';
import type { Depths } from './depths.js';
import type { Line } from './line.js';
import type { ConnectionNode, DepthLine, ViewNode } from './syntax.js';

const PLAIN = 'A Z: line takes only views and gaps of a whole number, as in Z:|[a]-10-[b].';

/** Notes which views of a `Z:` line paint above which. A group stands for its members. */
export function describeDepth({ site, names, values, spend }: Line, line: DepthLine, depths: Depths): void {
  const viewsOf = (node: ViewNode): LayoutItem[] => {
    if (node.group || node.predicates.length > 0) site.fail(node.position, PLAIN);
    const items = new Set([names.get(site, node)]);
    for (const item of items) {
      if (names.scope.isView(item)) continue;
      const members =
        names.membersOf(item) ?? site.fail(node.position, `"${item.name}" is a guide, which paints nothing.`);
      for (const member of members) {
        spend();
        items.add(member);
      }
    }
    return [...items].filter(names.scope.isView);
  };
  const stepOf = (
    { kind, predicates, position }: ConnectionNode,
    view: LayoutItem,
    flush: number,
  ): number => {
    if (kind === 'equal') site.fail(position, PLAIN);
    if (kind !== 'custom') return kind === 'standard' ? 1 : flush;
    const { terms, constant, rem } = values.of(predicates[0], view, 'width');
    const plain =
      predicates.length === 1 && predicates[0].relation !== '<=' && terms.length === 0 && rem === 0;
    return plain && Number.isInteger(constant) && constant >= 0 && constant < 1e6
      ? constant
      : site.fail(position, PLAIN);
  };

  let previous: LayoutItem[] = [];
  line.views.forEach((together, i) => {
    const connection = i === 0 ? line.fromParent : line.between[i - 1];
    const below = i === 0 || connection?.kind === 'none' ? [undefined] : previous;
    previous = together.flatMap((node) =>
      viewsOf(node).map((view) => {
        const cycle = (): never =>
          site.fail(node.position, `"${view.name}" would paint above itself, or above a view that does.`);
        for (const other of below) {
          spend();
          depths.add(other, view, connection ? stepOf(connection, view, other ? 1 : 0) : 0, cycle);
        }
        return view;
      }),
    );
  });
}
