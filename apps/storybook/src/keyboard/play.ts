import { expect, screen, userEvent, waitFor, within } from 'storybook/test';
import { boxOf, near } from '../kit/rects.js';

/** On a phone, only its owner can bring up the keyboard, so there is nothing to play. */
export function usesRealKeyboard(): boolean {
  return screen.queryByTestId('keys') === null;
}

/** Waits for moves to end and for the check to hold. */
export function eventually(check: () => Promise<void>): Promise<void> {
  return waitFor(check, { timeout: 10_000 });
}

/** Waits until an element ends this far above the bottom of the phone's screen. */
export function expectAboveBottom(element: Element, distance: number): Promise<void> {
  return eventually(() =>
    expect(boxOf(screen.getByTestId('screen')).bottom - boxOf(element).bottom).toEqual(near(distance)),
  );
}

/** Taps keys by their names. Give the field `focus()` first: a scripted click leaves it with no caret. */
export async function tapKeys(names: Iterable<string>): Promise<void> {
  const keys = within(screen.getByTestId('keys'));
  for (const name of names)
    await userEvent.click(await keys.findByRole('button', { name }, { timeout: 10_000 }));
}
