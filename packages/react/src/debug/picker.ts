import type { LayoutItem } from '@mortise/core';

export interface Picker {
  /** Whether a plain click picks. */
  isPicking(): boolean;
  /** The view that an event is on, given its path. */
  find(path: readonly EventTarget[]): LayoutItem | null;
  pick(item: LayoutItem): void;
  point(item: LayoutItem | null): void;
  cancel(): void;
}

/** The page must see no part of a click that picks. */
const PRESSES = ['pointerdown', 'mousedown', 'pointerup', 'mouseup', 'click', 'dblclick'] as const;

/** Turns clicks on views into picks. Returns what stops it. */
export function listenForPicks(view: Window, picker: Picker): () => void {
  const targetOf = (event: MouseEvent): LayoutItem | null =>
    picker.isPicking() || event.altKey ? picker.find(event.composedPath()) : null;
  const onPress = (event: MouseEvent): void => {
    const item = event.button === 0 ? targetOf(event) : null;
    if (item === null) return;
    event.preventDefault();
    event.stopPropagation();
    // A disabled control gets pointer events but no click, and `element.click()` is only a click.
    if (event.type === 'pointerup' || (event.type === 'click' && event.detail === 0)) picker.pick(item);
  };
  const onOver = (event: MouseEvent): void => picker.point(targetOf(event));
  const onOut = (): void => picker.point(null);
  const onKey = ({ key }: KeyboardEvent): void => {
    if (key === 'Escape') picker.cancel();
  };

  const listeners = [
    ...PRESSES.map((type) => [type, onPress]),
    ['pointerover', onOver],
    ['pointerout', onOut],
    ['keydown', onKey],
  ] as [string, EventListener][];
  for (const [type, listener] of listeners) view.addEventListener(type, listener, true);
  return () => {
    for (const [type, listener] of listeners) view.removeEventListener(type, listener, true);
  };
}
