import { parentOf } from '../page/ancestry.js';
import { adoptRules, hasLayout } from '../page/sheet.js';
import { SizeWatch } from '../page/size-watch.js';
import { containerOf, existingNode, nearestNode, type ElementNode } from '../tree/element-node.js';
import type { Change } from '../tree/mutation-watch.js';
import { forgetRootFont } from '../tree/root-font.js';
import {
  flushResized,
  install,
  mutations,
  quietly,
  standIn,
  watchContainer,
  type Drawer,
} from '../tree/schedule.js';
import { SERVED, withdrawRules } from '../tree/served.js';
import { adjust, needsMeasuring } from './adjust.js';
import { arrange, disarrange, gather } from './arrange.js';
import { textOf, type Text } from './content.js';
import { arrangers, FlexStack, flexStacks } from './flex-stack.js';
import { frameOf } from './frames.js';
import { readAhead } from './read-ahead.js';
import { FLEX_RULES, STACK } from './rules.js';

/** The stacks that wait to be arranged, to be measured, and to have their frames published. */
const stale = new Set<FlexStack>();
const unmeasured = new Set<FlexStack>();
const unpublished = new Set<FlexStack>();

const watchers = new Map<Element, Set<FlexStack>>();
const lastSizes = new WeakMap<Element, string>();
const lastTexts = new WeakMap<ElementNode, Text>();

const sizes = /* @__PURE__ */ new SizeWatch('content-box', (entries) => {
  for (const { target, contentRect } of entries) {
    const size = `${contentRect.width} ${contentRect.height}`;
    if (size !== lastSizes.get(target)) watchers.get(target)?.forEach(look);
    lastSizes.set(target, size);
  }
  flushResized();
});

function look(stack: FlexStack): void {
  if (needsMeasuring(stack)) unmeasured.add(stack);
  if (watchedNodes(stack).length > 0) unpublished.add(stack);
}

function watchedNodes({ node, children }: FlexStack): ElementNode[] {
  return [node, ...children.views].filter(({ handles }) => handles.some(({ frames }) => frames.watched));
}

/** Nothing is watched for a stack that CSS draws alone, unless a component renders with one of its frames. */
function watch(stack: FlexStack, isLive: boolean): void {
  const { node, shown, sentinels, watched } = stack;
  const all = isLive && (stack.isAdjusted || watchedNodes(stack).length > 0);
  stack.watched = (all ? [node, ...shown] : isLive ? sentinels : []).map(({ element }) => element);
  if (isLive && (stack.watched.length > 0 || [node, ...shown].some(({ covers }) => covers)))
    mutations.watchAbove(node.element);
  for (const element of watched) watchers.get(element)?.delete(stack);
  for (const element of stack.watched) {
    watchers.set(element, (watchers.get(element) ?? new Set()).add(stack));
    sizes.add(element);
  }
  for (const element of watched) {
    if (watchers.get(element)?.size !== 0) continue;
    watchers.delete(element);
    sizes.delete(element);
  }
}

/** Rises whenever a stack or one of its views is given other options. */
function versionOf({ node, children }: FlexStack): number {
  return children.views.reduce((sum, { version }) => sum + version, node.version);
}

/** What a stack asks of the one round it depends on its views, so that one is arranged again too. */
function refresh(stack: FlexStack): void {
  stale.delete(stack);
  gather(stack);
  stack.version = versionOf(stack);
  stack.adjustments = new Map();
  stack.baselineGaps = undefined;
  stack.slack = 0;
  arrange(stack);
  look(stack);
  watch(stack, true);
  const outer = arrangers.get(stack.node);
  if (outer) stale.add(outer);
}

/** Makes a node a stack of flexbox's, or no longer one. */
function adopt(node: ElementNode): FlexStack | undefined {
  const style = node.solved ? undefined : node.stack?.stack;
  let stack = flexStacks.get(node);
  if (style && !stack) {
    flexStacks.set(node, (stack = new FlexStack(node, style)));
    // What watches a stack sees all that is in it.
    if (node.element.shadowRoot || !node.element.parentElement?.closest(`[${STACK}]`))
      watchContainer(node.element);
  } else if (stack && !style) {
    flexStacks.delete(node);
    forgetRootFont(node);
    for (const waiting of [stale, unmeasured, unpublished]) waiting.delete(stack);
    disarrange(stack);
    watch(stack, false);
    return undefined;
  }
  return stack;
}

/** The nodes that were touched in this commit, and that a stack has taken in already. */
const early = new Map<ElementNode, number>();
let hasReadAhead = false;

function depthOf(node: ElementNode): number {
  const outer = containerOf(node);
  return outer ? depthOf(outer) + 1 : 0;
}

function assign(nodes: Set<ElementNode>): void {
  for (const node of nodes) {
    const stack = adopt(node);
    node.flexed = stack !== undefined;
    if (early.get(node) === node.touches) continue;
    const container = containerOf(node);
    for (const each of [stack, arrangers.get(node), container && flexStacks.get(container)])
      if (each) stale.add(each);
  }
  early.clear();
  hasReadAhead = false;
  // Innermost first, so that each is arranged once.
  const depths = new Map(Array.from(stale, (stack) => [stack, depthOf(stack.node)]));
  for (const [stack] of [...depths].sort((a, b) => b[1] - a[1])) if (stale.has(stack)) refresh(stack);
  for (const stack of stale) if (flexStacks.has(stack.node)) refresh(stack);
  stale.clear();
}

function restyle(stack: FlexStack, all: boolean): void {
  const { views, wrappers, others } = stack.children;
  for (const node of [stack.node, ...views, ...wrappers, ...others]) {
    if (!all && !node.covers) continue;
    node.restyle();
    stale.add(stack);
  }
}

function stacksIn(target: Element | Document | null): FlexStack[] {
  if (target === null || target.nodeType === 9 || (target as Element).localName === 'body')
    return [...flexStacks.values()];
  return [target, ...target.querySelectorAll(`[${STACK}]`)].flatMap((element) => {
    const node = existingNode(element);
    return (node && flexStacks.get(node)) ?? [];
  });
}

function noticeAbove(target: Element | Document, change: Change): void {
  if (change === 'size' && watchers.size === 0 && !existingNode(target)) return;
  for (const stack of stacksIn(target)) {
    restyle(stack, target.nodeType === 9 || target === stack.node.element);
    if (change !== 'class' && stack.watched.length > 0) look(stack);
  }
}

function noticeInside(target: Node, change: Change): void {
  const isContent = change === 'children' || change === 'text';
  if (!isContent) noticeAbove(target as Element, change);
  const node = nearestNode(isContent ? target : parentOf(target), (each) => flexStacks.has(each));
  const stack = node && flexStacks.get(node);
  if (stack === undefined) return;
  const view = nearestNode(target, (each) => each === node || arrangers.get(each) === stack);
  existingNode(target)?.restyle();
  if (view === undefined || view === node || (view.element === target && !isContent))
    return void stale.add(stack);
  // Deeper down, all that bears on a view's rank is whether it has text, and whether that can wrap.
  const text = textOf(view.element);
  if (text === 'none' || (isContent && text !== lastTexts.get(view))) stale.add(stack);
  lastTexts.set(view, text);
  for (let at: FlexStack | undefined = stack; at; at = arrangers.get(at.node))
    if (at.watched.length > 0) look(at);
}

const flexbox: Drawer = {
  noticeInside,
  noticeAbove,
  assign,
  frameOf,
  check(element, remeasure) {
    const round = element && nearestNode(parentOf(element), (node) => flexStacks.has(node));
    for (const stack of [...stacksIn(element), ...(round ? [flexStacks.get(round)] : [])]) {
      if (stack === undefined) continue;
      if (remeasure) restyle(stack, true);
      if (stack.watched.length > 0) look(stack);
    }
  },
  layOut() {
    // A stack's natural length and baselines bear on those round it, and its room on those in it.
    for (const stack of unmeasured)
      for (const other of [arrangers.get(stack.node), ...stack.shown.map((view) => flexStacks.get(view))])
        if (other && needsMeasuring(other)) unmeasured.add(other);
    const stacks = [...unmeasured];
    unmeasured.clear();
    adjust(stacks);
    for (const stack of stacks) watch(stack, true);
    return stacks.map(({ node }) => node.element);
  },
  publish(waiting) {
    for (const node of [...unpublished].flatMap(watchedNodes))
      for (const { role, frames } of node.handles) {
        const frame = frames.watched && frameOf(node, role);
        if (frame) frames.publish(frame, waiting);
      }
    unpublished.clear();
    return false;
  },
};

/** Call before a stack's element is in the page, so that what it renders takes effect at once. */
export function startFlexbox(): void {
  if (!install('flexbox', flexbox)) return;
  if (hasLayout(document.documentElement)) adoptRules(document.documentElement, FLEX_RULES);
  else standIn.start?.();
}

/** Arranges a stack now, so that the layout effects that follow in the commit find it ready. */
export function arrangeNow(node: ElementNode | null): void {
  if (node === null || node.solved) return;
  quietly(() => {
    const { element } = node;
    if (!node.handle('layout') && element.hasAttribute(SERVED)) withdrawRules(node, element.children);
    const known = flexStacks.get(node);
    if (known && known.version === versionOf(known) && !stale.has(known)) return;
    if (!known && !hasReadAhead) readAhead(element);
    hasReadAhead ||= !known;
    const stack = adopt(node);
    if (stack === undefined) return;
    refresh(stack);
    for (const each of [node, ...stack.children.views]) if (each.touches > 0) early.set(each, each.touches);
  });
}
