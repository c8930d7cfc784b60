import { saveOffsets, type ScrollKeeper } from '../../page/scroll-keeper.js';
import type { ElementNode } from '../../tree/element-node.js';
import { CELL, SERVED, skipNewTransitions, withdrawRules } from '../../tree/served.js';

/**
 * Takes the containers that have just hydrated out of the server's grids. Their scroll offsets are
 * all read first, as a layout between one and the next would clamp them.
 */
export function leaveServedGrids(nodes: Iterable<ElementNode>, scroll: ScrollKeeper): void {
  const served = [...nodes].filter((node) => node.handle('layout') && node.element.hasAttribute(SERVED));
  for (const { element } of served) saveOffsets(element, scroll);
  for (const node of served) withdrawRules(node, node.element.querySelectorAll(`[${CELL}],[${CELL}] *`));
  served.forEach(skipNewTransitions);
}
