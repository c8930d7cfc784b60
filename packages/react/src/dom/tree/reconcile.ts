import { DEVELOPMENT, warnOnce } from '../development.js';
import { Host } from '../host.js';
import { Placement } from '../placement.js';
import { queue } from '../schedule.js';
import { encloses, parentOf } from './ancestry.js';
import { rootIsConstrainedOutside, stackIsConstrainedOutside } from './boundaries.js';
import { existingNode, type ElementNode } from './element-node.js';
import { Island, islands } from './island.js';
import { arrangedNodes, outline, type Branch } from './outline.js';

/** Where the walk down the tree has got to. */
interface Place {
  readonly island: Island;
  readonly host: Host;
  /** The nearest view above in this layout. `null` is the root. */
  readonly parent: Placement | null;
}

/** Views with no layout above them, in case one mounts. */
const orphans = new Set<ElementNode>();

function islandAbove(node: ElementNode): Island | null {
  for (let at = parentOf(node.element); at !== null; at = parentOf(at)) {
    const above = existingNode(at);
    if (above?.island) return above.island;
    // That one has the same question asked of it.
    if (above !== undefined && queue.nodes.has(above)) return null;
  }
  return null;
}

/** The touched nodes and every node that shares an outermost layout with one. */
function gatherNodes(): Set<ElementNode> {
  const touched = new Set<Island>();
  for (const node of queue.nodes) {
    const island = node.island ?? islandAbove(node);
    if (island !== null) touched.add(island);
    else if (node.has('layout') || node.has('stack')) {
      for (const inner of islands) if (encloses(node.element, inner.top.element)) touched.add(inner);
    }
  }
  const nodes = new Set([...queue.nodes, ...orphans]);
  for (const island of touched) for (const node of island.nodes) nodes.add(node);
  queue.nodes.clear();
  orphans.clear();
  return nodes;
}

function setRoles(node: ElementNode, asViewOf: Place | null, holdsLayout: boolean): void {
  const { placement, host } = node;
  const losesPlace = placement !== null && (placement.host !== asViewOf?.host || !placement.current);
  const losesHost = host !== null && !holdsLayout;
  if (losesPlace) placement.dispose();
  if (losesHost) host.dispose();
  if (losesPlace || losesHost) {
    node.style.restore();
    node.hasNewOptions = true;
    node.placement?.invalidate();
    node.host?.container.invalidate();
  }
  if (asViewOf !== null) {
    if (node.placement === null) node.host?.container.invalidate();
    (node.placement ??= new Placement(asViewOf.host, node, asViewOf.parent)).moveInto(asViewOf.parent);
  }
  if (holdsLayout) node.host ??= new Host(node);
}

function isViewOf(place: Place, branch: Branch, arranged: ReadonlySet<ElementNode>): boolean {
  const { node } = branch;
  if (node.has('view') || arranged.has(node)) return true;
  if (node.has('layout')) return rootIsConstrainedOutside(node);
  // A stack in the content of another view stays in that content's flow, unless it is asked not to.
  return place.parent === null || stackIsConstrainedOutside(branch);
}

/** Gives every node in a tree its roles, parents first. Returns the nodes that got one. */
function assignRoles(top: Branch, arranged: ReadonlySet<ElementNode>, assigned: Set<ElementNode>): void {
  const pending: [Branch, Place | null][] = [[top, null]];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    const [branch, place] = next;
    const { node, children } = branch;
    const isView = place !== null && isViewOf(place, branch, arranged);
    const holdsLayout = node.has('layout') || (node.has('stack') && !isView);
    let inside = place;
    if (isView || holdsLayout) {
      setRoles(node, isView ? place : null, holdsLayout);
      const island = place?.island ?? (node.island?.top === node ? node.island : new Island(node));
      island.take(node);
      assigned.add(node);
      node.host?.begin(place?.host ?? null, node.placement ?? place?.parent ?? null);
      node.placement?.host.next.push(node.placement);
      const host = node.host ?? place?.host;
      inside = host ? { island, host, parent: node.host ? null : node.placement } : null;
    } else {
      orphans.add(node);
      if (DEVELOPMENT)
        warnOnce(
          node,
          `"${node.name}" has no layout above it, so it stays in normal flow. Put it inside an element with useLayout's ref, or inside <AutoLayout>.`,
        );
    }
    for (let i = children.length - 1; i >= 0; i--) pending.push([children[i], inside]);
  }
}

/** Makes the layouts and their views match the elements that are mounted, wherever one was touched. */
export function reconcile(): void {
  if (queue.nodes.size === 0) return;
  const nodes = gatherNodes();
  const present = new Map<Element, ElementNode>();
  const arranged = new Set<ElementNode>();
  const stacks = new Map<ElementNode, ElementNode[]>();
  for (const node of nodes) {
    if (node.handles.length === 0) continue;
    present.set(node.element, node);
    if (!node.has('stack')) continue;
    const inner = arrangedNodes(node).filter((child) => {
      const inside = child !== node && encloses(node.element, child.element);
      if (DEVELOPMENT && !inside)
        warnOnce(
          child,
          `The stack "${node.name}" cannot arrange "${child.name}", whose element is not inside the stack's.`,
        );
      return inside;
    });
    stacks.set(node, inner);
    for (const child of inner) {
      arranged.add(child);
      present.set(child.element, child);
      nodes.add(child);
    }
  }
  for (const node of nodes) node.settle();

  const assigned = new Set<ElementNode>();
  for (const top of outline(present)) assignRoles(top, arranged, assigned);
  for (const node of nodes) {
    if (assigned.has(node)) continue;
    setRoles(node, null, false);
    node.island?.drop(node);
  }
  for (const node of assigned) {
    node.host?.end(stacks.get(node));
    node.placement?.configure(node.host === null ? stacks.get(node) : undefined);
    node.hasNewOptions = false;
  }
}
