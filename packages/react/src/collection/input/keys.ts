import type { MountedCell } from '../cells/mounted-cell.js';
import type { Controller } from '../controller.js';
import type { ItemPath } from '../data/collection-data.js';
import type { Scene } from '../data/scene.js';
import { isReorderable, type CollectionOptions } from '../options.js';
import { isRightToLeft } from '../scroll/viewport.js';
import { handlesOf } from './controls.js';
import { neighbour, pageFrom, type Step } from './neighbour.js';

export type KeyPress = Pick<
  KeyboardEvent,
  'key' | 'target' | 'altKey' | 'ctrlKey' | 'metaKey' | 'shiftKey' | 'repeat' | 'timeStamp'
>;

const STEPS: Readonly<Record<string, Step | undefined>> = {
  ArrowUp: { axis: 'y', sign: -1 },
  ArrowDown: { axis: 'y', sign: 1 },
  ArrowLeft: { axis: 'x', sign: -1 },
  ArrowRight: { axis: 'x', sign: 1 },
};

/** The first key that has no other job. Alt+Enter always works. */
export function liftKey({ selectionMode = 'none', onActivate }: CollectionOptions<unknown>): string {
  return selectionMode === 'none' ? 'Space' : onActivate === undefined ? 'Enter' : 'Alt+Enter';
}

function stepFor(key: string, element: Element): Step | undefined {
  const step = STEPS[key];
  return step?.axis === 'x' && isRightToLeft(element) ? { axis: 'x', sign: step.sign > 0 ? -1 : 1 } : step;
}

/** The item that a key leads to, which at an edge is the same one. `undefined` for other keys. */
function destination(key: string, step: Step | undefined, index: number, scene: Scene): number | undefined {
  const { arrangement, settings } = scene;
  if (step !== undefined) return neighbour(arrangement, index, step) ?? index;
  if (key === 'Home' || key === 'End') return key === 'Home' ? 0 : arrangement.count - 1;
  if (key !== 'PageUp' && key !== 'PageDown') return undefined;
  return pageFrom(
    arrangement,
    index,
    key === 'PageUp' ? -1 : 1,
    settings.viewport[arrangement.orientation.length],
  );
}

/** Where a lifted item goes. An arrow takes it through each section in turn, the empty ones too. */
function nextPath(scene: Scene, index: number, target: number, step: Step | undefined): ItemPath {
  const { data, arrangement } = scene;
  const [from, to] = [data.pathOf(index), data.pathOf(target)];
  const isStuck = target === index && step?.axis === arrangement.orientation.start;
  if (from.section === to.section && !isStuck) return to;
  const isForward = step === undefined ? target > index : step.sign > 0;
  const section = step === undefined ? to.section : from.section + (isForward ? 1 : -1);
  if (section < 0 || section >= data.sections.length) return from;
  if (step === undefined) return { section, index: to.index + (isForward ? 1 : 0) };
  return { section, index: isForward ? 0 : data.sections[section].items.length };
}

function whileLifted({ key, repeat }: KeyPress, cell: MountedCell, controller: Controller): boolean {
  const { reordering, focus } = controller;
  if (key !== ' ' && key !== 'Enter' && key !== 'Escape') return false;
  if (repeat) return true;
  if (key === 'Escape') reordering.cancel();
  else reordering.drop();
  focus.moveTo(cell.key);
  return true;
}

function atRest(event: KeyPress, cell: MountedCell, controller: Controller): boolean {
  const { engine, selection, reordering, typeahead, focus } = controller;
  const { options, data } = engine;
  const { key, altKey, repeat } = event;
  const name = key === ' ' ? 'Space' : altKey ? `Alt+${key}` : key;
  if (
    isReorderable(options) &&
    (name === liftKey(options) || name === 'Alt+Enter' || (name === 'Enter' && !options.onActivate))
  ) {
    if (!repeat) reordering.lift(cell);
  } else if (options.onActivate && (name === 'Enter' || (name === 'Space' && !selection.isOn))) {
    options.onActivate(cell.value);
  } else if (selection.isOn && (name === 'Space' || name === 'Enter')) {
    if (event.shiftKey && selection.isMultiple) selection.extend(cell.key, cell.key);
    else selection.choose(cell.key);
  } else if (selection.isMultiple && key === 'a' && (event.ctrlKey || event.metaKey))
    selection.set(new Set(data.keys));
  else if (selection.isOn && key === 'Escape' && selection.keys.size > 0) selection.set(new Set());
  else if (options.getLabel && /^\S$/u.test(key) && !altKey && !event.ctrlKey && !event.metaKey) {
    const found = typeahead.find(key, event.timeStamp, data, cell.index, options.getLabel);
    if (found !== undefined) focus.moveTo(data.keyAt(found));
  } else return false;
  return true;
}

/** A drag handle that can take the focus lifts its cell, which has the focus from then on. */
function onControl({ key, target, repeat }: KeyPress, cell: MountedCell, controller: Controller): boolean {
  const isHandle = handlesOf(cell.element).some((handle) => handle === target);
  if (!isHandle || (key !== ' ' && key !== 'Enter') || !isReorderable(controller.engine.options))
    return false;
  cell.element?.focus({ preventScroll: true });
  if (!repeat) controller.reordering.lift(cell);
  return true;
}

/** Acts on a key that is pressed on a cell itself, not on a control inside it. Returns whether it did. */
export function handleKey(event: KeyPress, controller: Controller): boolean {
  const { engine, reordering, selection, focus } = controller;
  const { scene, stage } = engine;
  const cell = stage.itemHolding(event.target);
  if (scene === null || !cell?.element || stage.lift?.at) return false;
  if (event.target !== cell.element) return onControl(event, cell, controller);
  const step = stepFor(event.key, cell.element);
  const target = event.altKey ? undefined : destination(event.key, step, cell.index, scene);
  const isLifted = reordering.key === cell.key;
  if (target === undefined) return (isLifted ? whileLifted : atRest)(event, cell, controller);

  if (isLifted) {
    if (step && reordering.seat?.step(step)) return true;
    // Steps over the places that refuse the item.
    const path = nextPath(scene, cell.index, target, step);
    let beyond: number | undefined = target;
    for (let tries = 0, to = path; !reordering.moveTo(to) && step && tries < 100; tries++) {
      beyond = neighbour(scene.arrangement, beyond, step);
      if (beyond === undefined) break;
      to = scene.data.pathOf(beyond);
    }
    focus.moveTo(cell.key);
    return true;
  }
  const key = scene.data.keyAt(target);
  if (event.shiftKey && selection.isMultiple) selection.extend(key, cell.key);
  else selection.endRange();
  focus.moveTo(key);
  return true;
}
