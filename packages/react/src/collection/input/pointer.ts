import { windowOf } from '../../dom/index.js';
import type { MountedCell } from '../cells/mounted-cell.js';
import type { Engine } from '../engine.js';
import type { Point } from '../scroll/scroller.js';
import { DRAGGED_IN, handlesOf, isForCell } from './controls.js';
import { Drag, gripOn } from './drag.js';
import type { Reordering } from './reordering.js';
import type { Hold } from './seat.js';

/** A mouse lifts a cell once it has moved this far. A finger that moves this far first is scrolling. */
const MOUSE_SLOP = 4;
const TOUCH_SLOP = 8;

/** The release that ends a drag is no click. */
function swallowClick(window: Window): void {
  const swallow = (event: Event): void => {
    event.stopPropagation();
    event.preventDefault();
  };
  window.addEventListener('click', swallow, { capture: true, once: true });
  window.setTimeout(() => window.removeEventListener('click', swallow, true));
}

/** Follows one press until it ends. Aborting the result lets go of it. */
function trackPress(
  down: PointerEvent,
  cell: MountedCell,
  isOnHandle: boolean,
  engine: Engine,
  reordering: Reordering,
): AbortController {
  const [target] = down.composedPath();
  const window = windowOf(target as Element);
  const press = new window.AbortController();
  const options = { signal: press.signal, capture: true };
  const origin: Point = { x: down.clientX, y: down.clientY };
  const isMouse = down.pointerType === 'mouse';
  let pointer = origin;
  let hasMoved = false;
  let drag: Hold | null = null;
  let frame = 0;
  const isHolding = (): boolean => drag?.isLive === true;

  function onFrame(previous: number): void {
    frame = window.requestAnimationFrame((now) => {
      if (!isHolding()) return;
      if (hasMoved) drag?.scroll(pointer, Math.max(0, Math.min(50, now - previous)));
      drag?.follow(pointer);
      onFrame(now);
    });
  }

  function lift(): void {
    if (cell.element === null || cell.exit !== null || !reordering.lift(cell)) return press.abort();
    drag =
      reordering.seat?.hold(cell, origin) ??
      new Drag(engine, reordering, gripOn(engine, cell, origin), origin);
    drag.follow(origin);
    onFrame(window.performance.now());
  }

  function cancel(): void {
    if (isHolding()) drag?.cancel();
    press.abort();
  }

  function onMove(event: PointerEvent): void {
    if (event.pointerId !== down.pointerId) return;
    pointer = { x: event.clientX, y: event.clientY };
    hasMoved ||= Math.hypot(pointer.x - origin.x, pointer.y - origin.y) > (isMouse ? MOUSE_SLOP : TOUCH_SLOP);
    if (drag === null && hasMoved) (isMouse ? lift : cancel)();
    if (isHolding()) drag?.follow(pointer);
  }

  function onUp(event: PointerEvent): void {
    if (event.pointerId !== down.pointerId) return;
    press.abort();
    if (drag !== null) swallowClick(window);
    if (isHolding()) drag?.drop();
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key !== 'Escape' || !isHolding()) return;
    event.preventDefault();
    event.stopPropagation();
    drag?.cancel();
  }

  const timer = isMouse || isOnHandle ? 0 : window.setTimeout(lift, engine.options.longPressDelay ?? 400);
  window.addEventListener('pointermove', onMove, options);
  window.addEventListener('pointerup', onUp, options);
  window.addEventListener(
    'pointercancel',
    (event) => event.pointerId === down.pointerId && cancel(),
    options,
  );
  window.addEventListener('pointerdown', () => drag === null && cancel(), options);
  window.addEventListener('keydown', onKeyDown, options);
  window.addEventListener('blur', cancel, { signal: press.signal });
  // The browser's own drag of an image or a link, and its menu on a long press, would take the pointer.
  window.addEventListener('dragstart', (event) => event.preventDefault(), options);
  window.addEventListener('contextmenu', (event) => (isMouse ? cancel() : event.preventDefault()), options);
  // A touch stays with the element that it began on, even once that has left the document with its cell.
  target.addEventListener('touchmove', (event) => isHolding() && event.cancelable && event.preventDefault(), {
    ...options,
    passive: false,
  });
  press.signal.addEventListener('abort', () => {
    window.clearTimeout(timer);
    window.cancelAnimationFrame(frame);
  });
  if (isOnHandle && !isMouse) lift();
  return press;
}

/** Lets a mouse, or a finger after a long press or on a handle, move cells. Returns what stops it. */
export function listenForDrags(element: HTMLElement, engine: Engine, reordering: Reordering): () => void {
  let press: AbortController | null = null;
  const onPointerDown = (event: PointerEvent): void => {
    if (!event.isPrimary || event.button !== 0 || event.defaultPrevented || engine.stage.lift?.at) return;
    reordering.cancel();
    const cell = engine.stage.itemHolding(event.target);
    if (!cell || !isForCell(event, cell.element, DRAGGED_IN) || !reordering.canLift(cell)) return;
    const handles = handlesOf(cell.element);
    const isOnHandle = handles.some((handle) => event.composedPath().includes(handle));
    if (handles.length > 0 && !isOnHandle) return;
    press?.abort();
    press = trackPress(event, cell, isOnHandle, engine, reordering);
  };
  // Only a listener that was there when a touch began can keep it from scrolling.
  const onTouch = (event: TouchEvent): void => {
    if (engine.stage.lift?.at && event.cancelable) event.preventDefault();
  };
  element.addEventListener('pointerdown', onPointerDown);
  element.addEventListener('touchmove', onTouch, { passive: false });
  return () => {
    press?.abort();
    element.removeEventListener('pointerdown', onPointerDown);
    element.removeEventListener('touchmove', onTouch);
  };
}
