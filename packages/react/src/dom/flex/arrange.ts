import type { Draft } from '../page/marks.js';
import { adoptRules } from '../page/sheet.js';
import { arrangedBy } from '../tree/arranged.js';
import type { ElementNode } from '../tree/element-node.js';
import { pixelsIn } from '../tree/root-font.js';
import { showViewState } from '../tree/view-state.js';
import { draftBox, markAsStack } from './box-marks.js';
import { marginsInEqualCells } from './equal-cells.js';
import { arrangers, type FlexStack } from './flex-stack.js';
import { rankGrowers } from './growing.js';
import { draftItem } from './item-marks.js';
import { FLEX_RULES } from './rules.js';
import { rankSteps, stepsOf } from './shrinking.js';

type Margins = Map<ElementNode, readonly [before: number, after: number]>;

/** `gap` takes only one length, and none below zero. Other spacing is given as margins. */
function spacingOf({ node, shown, gaps, style, adjustments, slack }: FlexStack): Margins | undefined {
  const isMeasured = slack > 0 || shown.some((view) => adjustments.get(view)?.margins);
  if (!isMeasured && gaps.every((gap) => gap === Math.max(0, pixelsIn(node, style.spacing))))
    return undefined;
  if (style.distribution !== 'fillEqually') return new Map(gaps.map((gap, i) => [shown[i], [0, gap]]));
  const margins = marginsInEqualCells(gaps);
  return new Map(shown.map((view, i) => [view, margins[i]]));
}

function unmark(stack: FlexStack, node: ElementNode): void {
  const isOurs = node.item.styles === stack.marked.get(node);
  stack.marked.delete(node);
  if (!isOurs) return;
  node.item.set();
  node.restyle();
}

function letGo(stack: FlexStack, node: ElementNode): void {
  if (arrangers.get(node) !== stack) return;
  arrangers.delete(node);
  if (!node.solved && node.handles.length > 0 && !node.stack) showViewState(node, false);
}

/** Finds a stack's views. It reads styles, and forces no layout. */
export function gather(stack: FlexStack): void {
  const { node, children: before } = stack;
  stack.style = node.stack?.stack ?? stack.style;
  markAsStack(stack);
  adoptRules(node.element, FLEX_RULES);
  stack.children = arrangedBy(node);
  const { views } = stack.children;
  const kept = new Set(before.views.length > 0 ? views : []);
  for (const view of before.views) if (!kept.has(view)) letGo(stack, view);
  for (const view of views) {
    arrangers.set(view, stack);
    if (view.handles.length === 0) continue;
    showViewState(view, true);
    // Its own `display` could not be read while it was hidden.
    if (!view.options.hidden && view.item.words?.includes('hidden')) unmark(stack, view);
  }
  if (!arrangers.has(node)) showViewState(node, true);
  stack.shown = views.filter(({ options, traits }) => !options.hidden && traits.flow !== 'none');
}

/** Gives a stack's views the weights and margins that make flexbox share its room as the solver would. */
export function arrange(stack: FlexStack): void {
  const { node, style, along, shown, children } = stack;
  const isShared = style.distribution !== 'fillEqually';
  // What CSS hides can come back unannounced, so it has a rank too.
  const views = isShared ? children.views.filter(({ options }) => !options.hidden) : [];
  const growers = rankGrowers(stack, views);
  const givers = views.filter(
    ({ traits, options }) => !traits.rigid || options.compressionResistance !== undefined,
  );
  const steps = stepsOf(stack, givers);
  const { ranks, exact } = rankSteps(steps, node.traits[along].scrolls);
  const margins = spacingOf(stack);
  stack.sentinels = [...new Set(steps.slice(Math.min(exact, steps.length)).map(({ view }) => view))].filter(
    (view) => shown.includes(view),
  );

  const drafts = new Map<ElementNode, Pick<Draft, 'words' | 'styles' | 'covers'>>();
  const isListed = node.stack?.arranged !== undefined;
  children.views.forEach((view, i) => {
    const draft = draftItem(view, stack, {
      grow: growers.get(view),
      shrink: ranks.get(view),
      margins: margins?.get(view),
    });
    if (isListed) draft.inline('order', `${i}`);
    if (draft.words !== '' || draft.covers) drafts.set(view, draft);
  });
  for (const wrapper of isListed ? children.wrappers : [])
    drafts.set(wrapper, { words: 'through', styles: {}, covers: false });
  for (const other of children.others)
    drafts.set(other, {
      words:
        other.traits.flow === 'out' && !other.item.words?.includes('aside')
          ? 'free'
          : isListed
            ? 'free aside'
            : 'free',
      styles: {},
      covers: false,
    });
  const box = draftBox(stack, margins && 0);

  node.box.set(box.words || null, box.styles, box.covers);
  for (const marked of stack.marked.keys()) if (!drafts.has(marked)) unmark(stack, marked);
  for (const [each, { words, styles, covers }] of drafts) {
    each.item.set(words || null, styles, covers);
    stack.marked.set(each, styles);
  }
}

/** Takes off all that flexbox has put on a stack and its views. */
export function disarrange(stack: FlexStack): void {
  const { node, marks, marked, children } = stack;
  for (const each of marked.keys()) unmark(stack, each);
  for (const view of children.views) letGo(stack, view);
  marks.set();
  if (node.solved) return;
  node.box.set();
  if (!arrangers.has(node)) showViewState(node, false);
}
