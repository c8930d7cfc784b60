import { anchorOf, type Anchor } from '../anchors/anchor.js';
import { ALONG, ATTRIBUTES, axisOf, type Attribute, type Axis } from '../anchors/attribute.js';
import type { LayoutItem } from '../anchors/item.js';
import { checkChoice } from '../errors/checks.js';
import { addPredicates, type Line } from './line.js';
import type { ChainLine, ChainNode, ConnectionNode } from './syntax.js';

const STANDARD_GAP = 8;

function align({ site, names, options, add }: Line, { views, position }: ChainNode, axis: Axis): void {
  for (const name of [options.align ?? []].flat()) {
    const attribute = site.checked(position, () =>
      checkChoice(name, Object.keys(ATTRIBUTES) as Attribute[], 'An alignment'),
    );
    if (axisOf(attribute) === axis) {
      site.fail(
        position,
        `A ${axis} chain cannot be aligned by ${attribute}, which is on its own axis. Use an anchor of the other axis, such as ${ALONG[ALONG[axis].cross].center}.`,
      );
    }
    const [first, ...others] = views.flat().map((view) => anchorOf(names.get(site, view), attribute));
    for (const other of others) add(other, '==', first);
  }
}

/** The constraints of an `H:` or `V:` line on one axis, in reading order. */
export function describeChain(line: Line, top: ChainLine, axis: Axis): void {
  const { site, names, add } = line;
  const { size, cross } = ALONG[axis];
  const direction = axis === 'horizontal' ? line.options.direction : undefined;
  const reversed = direction === 'rightToLeft';
  const edges =
    reversed || direction === 'leftToRight'
      ? (['left', 'right'] as const)
      : [ALONG[axis].start, ALONG[axis].end];
  const [start, end] = reversed ? [edges[1], edges[0]] : edges;
  /** The line's first `~`, which the others equal. */
  let spacer: Anchor | undefined;

  const connect = (
    from: Anchor,
    to: Anchor,
    { kind, predicates }: ConnectionNode,
    subject: LayoutItem,
    standard: number,
  ): void => {
    const [far, near] = reversed ? [from, to] : [to, from];
    if (kind === 'equal') {
      add(far, spacer ? '==' : '>=', near.plus(spacer ?? 0));
      spacer ??= far.minus(near);
    } else if (kind !== 'custom') add(far, '==', near.plus(kind === 'standard' ? standard : 0));
    addPredicates(line, predicates, [subject, size], far, near);
  };

  const chain = ({ views, between, fromParent, toParent }: ChainNode, group?: LayoutItem): void => {
    const toEdge = (item: LayoutItem, connection: ConnectionNode | undefined, attribute: Attribute): void => {
      if (connection === undefined || connection.kind === 'none') return;
      const parent = names.scope.parentOf(item);
      const outer = anchorOf(group ?? (connection.kind === 'standard' ? parent.margins : parent), attribute);
      const own = anchorOf(item, attribute);
      const [from, to] = attribute === start ? [outer, own] : [own, outer];
      connect(from, to, connection, item, group ? STANDARD_GAP : 0);
    };
    let previous: LayoutItem[] = [];
    views.forEach((together, i) => {
      previous = together.map((view) => {
        const item = names.get(site, view);
        if (i === 0) toEdge(item, fromParent, start);
        else if (between[i - 1].kind !== 'none') {
          for (const before of previous)
            connect(anchorOf(before, end), anchorOf(item, start), between[i - 1], item, STANDARD_GAP);
        }
        addPredicates(line, view.predicates, [item, size], anchorOf(item, size));
        if (view.group) chain(view.group, item);
        if (group && top.axes.length === 1) {
          for (const edge of [ALONG[cross].start, ALONG[cross].end])
            add(anchorOf(item, edge), '==', anchorOf(group, edge));
        }
        return item;
      });
    });
    for (const item of previous) toEdge(item, toParent, end);
  };

  chain(top);
  align(line, top, axis);
}
