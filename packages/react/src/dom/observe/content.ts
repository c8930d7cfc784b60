import { flush } from '../schedule.js';
import { ancestorsOf, parentOf } from '../tree/ancestry.js';
import { existingNode, isOurs, type ElementNode } from '../tree/element-node.js';
import type { Island } from '../tree/island.js';
import { watchDocument } from './document.js';
import { reachOf, reachOfStyleChange, type Reach } from './style-changes.js';

/** Watches an island for whatever may change the size of its content. */
export interface ContentWatch {
  /** Extends the watch into the shadow tree that an element is in or holds. */
  cover(element: Element): void;
  /** Takes in the changes so far. */
  drain(): void;
  /** Stops and starts again, so that our own writes go unseen. */
  pause(): void;
  resume(): void;
  stop(): void;
  /** Elements inside that have been scrolled. */
  readonly scrolled: Set<Element>;
}

/** Events that tell of a new size with no change to the DOM. */
const EVENTS = [
  'load',
  'error',
  'loadedmetadata',
  'input',
  'change',
  'transitionend',
  'animationend',
  'scroll',
];
const ATTRIBUTES = { attributes: true, attributeOldValue: true };
const EVERYTHING = { ...ATTRIBUTES, childList: true, characterData: true, subtree: true };

function nearestNode(target: Node): ElementNode | undefined {
  for (let at: Node | null = target; at !== null; at = parentOf(at)) {
    const node = existingNode(at);
    if (node?.island) return node;
  }
  return undefined;
}

/** Something at `target` changed its own box or, with `inherited`, may have restyled all inside it. */
function noteChange(island: Island, target: Node, inherited: boolean): void {
  const node = nearestNode(target);
  if (node === undefined) {
    if (inherited) island.invalidateWithin();
    return;
  }
  const own = node.element === target;
  if (node.host === null || own) node.placement?.invalidate();
  if (own) node.host?.container.invalidate(inherited);
  else node.host?.invalidate('content');
  const holdsViews = node.host !== null || node.placement?.holdsViews || node.placement?.holdsLayout;
  if (inherited && holdsViews) island.invalidateWithin(target as Element);
}

function noteMutation(
  island: Island,
  { type, target, attributeName, oldValue, addedNodes, removedNodes }: MutationRecord,
): void {
  if (isOurs(target)) return;
  if (type !== 'attributes') {
    const moved = [...addedNodes, ...removedNodes];
    const node = nearestNode(target);
    if (
      node &&
      (node.host || node.placement?.holdsViews || node.has('stack')) &&
      moved.some(({ nodeType }) => nodeType === 1)
    )
      node.touch();
    const sheets = [target, target.parentNode, ...moved].some((each) => each?.nodeName === 'STYLE');
    if (sheets) island.invalidateWithin();
    else if (node !== undefined) noteChange(island, target, false);
    return;
  }
  const value = (target as Element).getAttribute(attributeName ?? '');
  if (value === oldValue) return;
  const reach: Reach = attributeName === 'style' ? reachOfStyleChange(oldValue, value) : 'content';
  if (reach === 'paint') return;
  if (attributeName === 'style') existingNode(target)?.style.adopt();
  noteChange(island, target, reach === 'content');
}

export function watchContent(island: Island): ContentWatch {
  const top = island.top.element;
  const document = top.ownerDocument;
  const scrolled = new Set<Element>();
  const scopes = new Set<Node>();
  let paused = true;

  const onEvent = (event: Event): void => {
    const target = event.target as Element;
    if (event.type === 'scroll') scrolled.add(target);
    else if (!('propertyName' in event) || reachOf(String(event.propertyName)) !== 'paint')
      noteChange(island, target, 'propertyName' in event);
  };
  const take = (records: readonly MutationRecord[]): void => {
    for (const record of records) noteMutation(island, record);
  };
  const observer = new (document.defaultView ?? window).MutationObserver((records) => {
    take(records);
    flush();
  });
  const addScope = (scope: Node): void => {
    if (scopes.has(scope)) return;
    scopes.add(scope);
    for (const type of EVENTS) scope.addEventListener(type, onEvent, { capture: true, passive: true });
  };
  addScope(top);
  const stopDocumentWatch = watchDocument(document, island);

  return {
    scrolled,
    cover(element): void {
      const root = element.getRootNode();
      if (root.nodeType === 11 && root !== top.getRootNode()) addScope(root);
      if (element.shadowRoot) addScope(element.shadowRoot);
    },
    drain: () => take(observer.takeRecords()),
    pause(): void {
      paused = true;
      observer.disconnect();
    },
    resume(): void {
      if (!paused) return;
      paused = false;
      for (const scope of scopes) observer.observe(scope, EVERYTHING);
      for (const ancestor of ancestorsOf(top)) observer.observe(ancestor, ATTRIBUTES);
    },
    stop(): void {
      observer.disconnect();
      for (const scope of scopes) for (const type of EVENTS) scope.removeEventListener(type, onEvent, true);
      stopDocumentWatch();
    },
  };
}
