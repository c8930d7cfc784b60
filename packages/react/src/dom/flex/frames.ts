import type { Frame } from '@mortise/core';
import { readBoxModel, readScrollbars, readSide, SIDES } from '../page/box-model.js';
import type { ElementNode, ViewRole } from '../tree/element-node.js';
import { arrangers, flexStacks, type FlexStack } from './flex-stack.js';
import { insetsOf } from './insets.js';

/** Offsets ignore transforms but are rounded. Where client rectangles agree, they add the fraction. */
function placeIn(element: Element, parent: HTMLElement): [x: number, y: number] {
  const [inner, outer] = [element.getBoundingClientRect(), parent.getBoundingClientRect()];
  const scale = Math.abs(outer.width - parent.offsetWidth) < 1 ? 1 : outer.width / parent.offsetWidth;
  const x = (inner.left - outer.left) / scale + parent.scrollLeft;
  const y = (inner.top - outer.top) / scale + parent.scrollTop;
  const { offsetParent, offsetLeft, offsetTop } = element as HTMLElement;
  const refine = (rounded: number, exact: number): number =>
    Math.abs(exact - rounded) < 1 ? exact : rounded;
  return offsetParent === parent
    ? [refine(offsetLeft + parent.clientLeft, x), refine(offsetTop + parent.clientTop, y)]
    : [x || 0, y || 0];
}

/** A hidden view waits, at no length, in the middle of the gap where it would appear. */
function hiddenFrame(node: ElementNode, stack: FlexStack): Frame {
  const { shown, children, along, node: parent } = stack;
  const { border, padding, edges } = readBoxModel(parent.computed);
  const [width, height] = SIDES.map(
    (side) => readSide(parent.element, parent.computed, readBoxModel(parent.computed), side) - edges[side],
  );
  const canvas = { x: border.left + padding.left, y: border.top + padding.top, width, height };
  const start = along === 'width' ? 'x' : 'y';
  const before = children.views
    .slice(0, children.views.indexOf(node))
    .filter((view) => shown.includes(view)).length;
  const reversed = along === 'width' && parent.computed.direction === 'rtl';
  const neighbours = [shown[before - 1], shown[before]];
  const [low, high] = (reversed ? neighbours.reverse() : neighbours).map(
    (view) => view && frameInStack(view, stack),
  );
  const place =
    low && high ? (low[start] + low[along] + high[start]) / 2 : canvas[start] + (low ? canvas[along] : 0);
  return { ...canvas, [start]: place, [along]: 0 };
}

/** A view's frame, from the border box of its stack. */
export function frameInStack(node: ElementNode, stack: FlexStack): Frame {
  const { element, computed } = node;
  if (!stack.shown.includes(node)) return hiddenFrame(node, stack);
  const [x, y] = placeIn(element, stack.node.element as HTMLElement);
  const box = readBoxModel(computed);
  return {
    x,
    y,
    width: readSide(element, computed, box, 'width'),
    height: readSide(element, computed, box, 'height'),
  };
}

/** The frame of a stack that no other arranges is its content box, with its margins, as a layout's root's is. */
function rootBox(node: ElementNode): Frame {
  const { element, computed } = node;
  const box = readBoxModel(computed);
  const bars = readScrollbars(element, box);
  const { top = 0, bottom = 0, leading = 0, trailing = 0 } = insetsOf(node) ?? {};
  const [width, height] = SIDES.map(
    (side) => readSide(element, computed, box, side) - box.edges[side] - bars[side],
  );
  return {
    x: box.border.left + box.padding.left - (computed.direction === 'rtl' ? trailing : leading),
    y: box.border.top + box.padding.top - top,
    width: Math.max(0, width + leading + trailing),
    height: Math.max(0, height + top + bottom),
  };
}

/** The frame that the solver would give a node that flexbox draws. */
export function frameOf(node: ElementNode, role: ViewRole): Frame | undefined {
  const stack = role === 'layout' ? undefined : arrangers.get(node);
  if (stack === undefined) return flexStacks.has(node) ? { ...rootBox(node), x: 0, y: 0 } : undefined;
  const frame = frameInStack(node, stack);
  if (arrangers.has(stack.node)) return frame;
  const { x, y } = rootBox(stack.node);
  return { ...frame, x: frame.x - x, y: frame.y - y };
}
