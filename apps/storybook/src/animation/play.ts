import { eventually } from '../kit/eventually.js';

/** Checks `always` in every frame until the checks of `atEnd` pass. */
export async function throughout(always: () => unknown, atEnd: () => unknown): Promise<void> {
  let ended = false;
  const watch = async (): Promise<void> => {
    do {
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      await always();
    } while (!ended);
  };
  await Promise.all([watch(), eventually(atEnd).finally(() => (ended = true))]);
}

/** Holds an element and moves it down by `distance`. Returns what lets it go, once it is at rest. */
export function dragBy(element: Element, distance: number): () => Promise<void> {
  const { x, y } = element.getBoundingClientRect();
  const send = (type: string, offset: number): void => {
    const at = { clientX: x + 10, clientY: y + 10 + offset };
    const buttons = type === 'pointerup' ? 0 : 1;
    element.dispatchEvent(
      new PointerEvent(type, { ...at, buttons, bubbles: true, isPrimary: true, pointerType: 'mouse' }),
    );
  };
  send('pointerdown', 0);
  send('pointermove', distance);
  return async () => {
    // A pan's velocity is measured over its last moments.
    for (let i = 0; i < 15; i++) {
      send('pointermove', distance);
      await new Promise(requestAnimationFrame);
    }
    send('pointerup', distance);
  };
}
