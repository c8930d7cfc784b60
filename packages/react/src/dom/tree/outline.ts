import type { StyledElement } from '../owned-style.js';
import { parentOf } from './ancestry.js';
import { isOurs, nodeFor, type ElementNode } from './element-node.js';

/** A node with the nodes nearest below it, in document order. Plain wrappers are left out. */
export interface Branch {
  readonly node: ElementNode;
  readonly children: Branch[];
}

const NEVER_ARRANGED = new Set(['script', 'style', 'template', 'link', 'meta', 'noscript', 'dialog']);

/** The nodes that a stack arranges, in order. */
export function arrangedNodes(node: ElementNode): ElementNode[] {
  const { stack } = node;
  if (stack === undefined) return [];
  if (stack.arranged !== undefined)
    return [...new Set(stack.arranged.flatMap((handle) => handle.node ?? []))];
  const arranged: ElementNode[] = [];
  for (let child = node.element.firstElementChild; child !== null; child = child.nextElementSibling) {
    if (NEVER_ARRANGED.has(child.localName) || isOurs(child) || child.hasAttribute('popover')) continue;
    arranged.push(nodeFor(child as StyledElement));
  }
  return arranged;
}

function inDocumentOrder(parent: Element, children: Set<Element>): Iterable<Element> {
  if (children.size < 2) return children;
  const ordered: Element[] = [];
  for (const holder of [parent.shadowRoot, parent]) {
    for (let child = holder?.firstElementChild; child; child = child.nextElementSibling) {
      if (children.has(child)) ordered.push(child);
    }
  }
  // A closed shadow root cannot be walked.
  return ordered.length === children.size ? ordered : children;
}

/** The trees that the nodes form, as their elements are nested. */
export function outline(nodes: ReadonlyMap<Element, ElementNode>): Branch[] {
  const below = new Map<Element, Set<Element>>();
  const tops = new Set<Element>();
  for (const start of nodes.keys()) {
    for (let element = start, known = below.has(start); !known;) {
      const parent = parentOf(element);
      if (parent === null) {
        tops.add(element);
        break;
      }
      const siblings = below.get(parent);
      known = siblings !== undefined;
      if (siblings === undefined) below.set(parent, new Set([element]));
      else siblings.add(element);
      element = parent;
    }
  }

  const branches: Branch[] = [];
  const pending = Array.from(tops, (element) => ({ element, into: branches }));
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    let { into } = next;
    const node = nodes.get(next.element);
    if (node !== undefined) into.push({ node, children: (into = []) });
    const children = below.get(next.element);
    if (children === undefined) continue;
    for (const element of [...inDocumentOrder(next.element, children)].reverse())
      pending.push({ element, into });
  }
  return branches;
}
