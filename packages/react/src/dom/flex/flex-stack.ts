import type { CheckedStackStyle } from '@mortise/core/internal';
import type { Side } from '../page/box-model.js';
import { Marks, type Styles } from '../page/marks.js';
import { isReplaced } from '../page/traits.js';
import type { Arranged } from '../tree/arranged.js';
import type { ElementNode } from '../tree/element-node.js';
import { SIDE_OF } from '../tree/priorities.js';
import { pixelsIn } from '../tree/root-font.js';
import { isSizeless, textOf } from './content.js';
import type { Lens } from './ranked.js';
import { STACK } from './rules.js';

/** The stacks that flexbox draws, and the stack that each of their views is in. */
export const flexStacks = new Map<ElementNode, FlexStack>();
export const arrangers = new WeakMap<ElementNode, FlexStack>();

/** What measuring has added to a view's place in a stack. */
export interface Adjustment {
  /** Its own `flex-grow` and `flex-shrink`, in place of a rank. */
  weights?: readonly [grow: number, shrink: number];
  /** The length that it asks for, in place of its content's. */
  length?: number;
  /** Its margins along the stack. */
  margins?: readonly [before: number, after: number];
  /** How far it lies from the top of a row, or from the bottom. */
  drop?: number;
}

export function otherSide(side: Side): Side {
  return side === 'width' ? 'height' : 'width';
}

const ELEMENTS: Lens<ElementNode> = {
  nested: nestedStack,
  isSizeless,
  isReplaced: ({ element }) => isReplaced(element),
  textOf: ({ element }) => textOf(element),
  wraps: ({ element }) => textOf(element) === 'words' || element.childElementCount > 1,
};

/** A stack that flexbox draws. */
export class FlexStack {
  readonly lens = ELEMENTS;
  readonly node: ElementNode;
  /** What makes it a stack, where no component has rendered that. */
  readonly marks: Marks;
  style: CheckedStackStyle;
  children: Arranged = { views: [], wrappers: [], others: [] };
  /** Its views that take room. */
  shown: readonly ElementNode[] = [];
  /** What we have put on each element, to tell that from what the solver has put there since. */
  readonly marked = new Map<ElementNode, Styles>();
  /** The views that change size once more is short than CSS can rank. */
  sentinels: readonly ElementNode[] = [];
  adjustments = new Map<ElementNode, Adjustment>();
  /** What is added to each gap, so that it runs from baseline to baseline. */
  baselineGaps: readonly number[] | undefined;
  /** The room that it would like beyond its views and their least gaps. */
  slack = 0;
  /** The elements whose sizes are watched for it. */
  watched: readonly Element[] = [];
  version = -1;

  constructor(node: ElementNode, style: CheckedStackStyle) {
    this.node = node;
    this.style = style;
    this.marks = new Marks(node, STACK);
  }

  get along(): Side {
    return SIDE_OF[this.style.axis];
  }

  get isAdjusted(): boolean {
    return (
      this.baselineGaps !== undefined ||
      [...this.adjustments.values()].some(({ weights, drop }) => weights ?? drop !== undefined)
    );
  }

  /** Whether no other view must grow when it does. Even centres are not worth that. */
  get growsAlone(): boolean {
    for (let outer = arrangers.get(this.node); outer; outer = arrangers.get(outer.node)) {
      const { distribution, alignment } = outer.style;
      const isAlong = outer.along === this.along;
      if (!isAlong && alignment !== 'fill') return true;
      const sized = outer.shown.filter((view) => !isSizeless(view, this.along));
      if (sized.length > 1 && (!isAlong || /^fill./.test(distribution))) return false;
    }
    return true;
  }

  /** The least gap after each shown view but the last. */
  get gaps(): number[] {
    const { spacing, distribution } = this.style;
    const gaps = this.shown
      .slice(0, -1)
      .map(({ options }) => pixelsIn(this.node, options.spacingAfter ?? spacing));
    if (distribution === 'equalSpacing') gaps.fill(gaps.reduce((a, b) => Math.max(a, b), -Infinity));
    return gaps.map((gap, i) => gap + (this.baselineGaps?.[i] ?? 0));
  }
}

/** The stack that a view is, if its views give it its size on one side. */
export function nestedStack(node: ElementNode, side: Side): FlexStack | undefined {
  return node.traits[side].own || node.options.intrinsicSize?.[side] !== undefined
    ? undefined
    : flexStacks.get(node);
}
