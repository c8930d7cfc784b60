import { parentOf } from '../../page/ancestry.js';
import { arrangedBy } from '../../tree/arranged.js';
import { containerOf, existingNode, nearestNode, type ElementNode } from '../../tree/element-node.js';
import { layouts, views } from '../model/dom-layout.js';
import { eachChild, isConstrained, nodesIn, stackIsConstrainedOutside } from './boundaries.js';
import { isClaimed } from './claims.js';

/** Ranks stay below the next step of priority. */
const HIGHEST_RANK = 99;

/** What the solver makes of one element. */
export interface Role {
  readonly node: ElementNode;
  /** The nearest element above that has a role. */
  readonly above: Role | null;
  readonly isView: boolean;
  readonly holdsLayout: boolean;
  /** The views that it arranges, and the stack that arranges it. */
  readonly arranged: readonly ElementNode[] | undefined;
  readonly arranger: ElementNode | undefined;
  readonly rank: number;
}

/** Where the walk down the page has got to. */
interface Place {
  readonly above: Role | null;
  readonly inLayout: boolean;
  /** Counts the views of a row that has stacks in it. */
  readonly ranks: { next: number } | undefined;
}

/** The element from which roles must be given again, when a node has changed. */
function topOf(node: ElementNode): ElementNode {
  let top = node;
  for (let above = containerOf(node); above !== undefined; above = containerOf(above)) {
    const standsAlone = top.handles.length === 1 && top.handle('layout') && !isConstrained(top);
    if (above.solved || above.handle('layout') || !standsAlone) top = above;
  }
  return top;
}

function concernsSolver(node: ElementNode): boolean {
  return (
    nearestNode(node.element, (each) => each.solved || each.handle('layout')) !== undefined ||
    isConstrained(node) ||
    isClaimed(node)
  );
}

/** The outermost elements whose roles depend on some nodes. */
export function topsOf(nodes: Iterable<ElementNode>): ElementNode[] {
  const tops = new Set<ElementNode>();
  const seen = new Set<ElementNode>();
  const add = (node: ElementNode | undefined): void => {
    if (node === undefined || seen.has(node)) return;
    seen.add(node);
    tops.add(topOf(node));
  };
  for (const node of nodes) {
    if (!concernsSolver(node)) continue;
    add((node.isContainer ? undefined : containerOf(node)) ?? node);
    add((views.get(node)?.layout ?? layouts.get(node))?.top.node);
  }
  return [...tops].filter(({ element }) => !nearestNode(parentOf(element), (node) => tops.has(node)));
}

/** Decides what the solver has at and inside some elements, parents first. It only reads. */
export function cast(tops: readonly ElementNode[]): Role[] {
  const roles: Role[] = [];
  const arrangers = new Map<ElementNode, ElementNode>();

  /** Whether anything asks for the solver in a stack, or in the stacks that it arranges. */
  const isWanted = (node: ElementNode): boolean => {
    if (node.handle('layout')) return isConstrained(node);
    if (isConstrained(node) || isClaimed(node)) return true;
    let arranged: Set<ElementNode> | undefined;
    return nodesIn(node.element).some((inner) => {
      if (!isWanted(inner)) return false;
      if (!inner.stack || inner.handle('view')) return true;
      arranged ??= new Set(node.stack && arrangedBy(node).views);
      return arranged.has(inner) || stackIsConstrainedOutside(inner);
    });
  };

  const isViewAt = (node: ElementNode, { above, inLayout }: Place): boolean => {
    if (above === null) return false;
    if (arrangers.has(node)) return true;
    if (node.handle('view')) return inLayout || isConstrained(node);
    if (node.handle('layout')) return isConstrained(node);
    // A stack in the content of another view stays in that content's flow, unless it is asked not to.
    return (inLayout && above.holdsLayout) || stackIsConstrainedOutside(node);
  };

  const visit = (element: Element, place: Place): void => {
    const node = existingNode(element);
    let inside = place;
    if (node !== undefined && (node.handles.length > 0 || arrangers.has(node))) {
      const isLayout = node.handle('layout') !== undefined;
      const isView = isViewAt(node, place);
      const holdsLayout = isLayout || (node.stack !== undefined && !isView && isWanted(node));
      // A document's view can be a stack that lists only some of the views in it. The others are views still.
      const isContent = node.stack && !(node.stack.arranged && node.handles.length > 1);
      const inLayout = !isContent && (isLayout || place.inLayout);
      inside = { above: place.above, inLayout, ranks: undefined };
      if (isView || holdsLayout) {
        const arranger = arrangers.get(node);
        const arranged = node.stack && arrangedBy(node).views;
        for (const inner of arranged ?? []) arrangers.set(inner, node);
        let ranks = arranger && place.ranks;
        const rank = ranks && !arranged ? Math.min(HIGHEST_RANK, ranks.next++) : 0;
        if (!arranged || holdsLayout) ranks = undefined;
        if (node.stack?.stack?.axis === 'horizontal' && arranged?.some(({ stack }) => stack))
          ranks ??= { next: 0 };
        const above = { node, above: place.above, isView, holdsLayout, arranged, arranger, rank };
        roles.push(above);
        inside = { above, inLayout, ranks };
      }
    }
    eachChild(element, (child) => visit(child, inside));
  };
  for (const { element } of tops) visit(element, { above: null, inLayout: false, ranks: undefined });
  return roles;
}
