import { expect } from 'vitest';

export const logged = [];

/** What has been warned of or logged as an error since the last call. */
export function takeLogs() {
  return logged.splice(0);
}

export function byId(id) {
  return typeof id === 'string' ? document.getElementById(id) : id;
}

/** `[x, y, width, height]` of an element, from the corner of another. Both may be given by id. */
export function rectOf(element, within = 'root') {
  const { x, y, width, height } = byId(element).getBoundingClientRect();
  const origin = byId(within).getBoundingClientRect();
  return [x - origin.x, y - origin.y, width, height];
}

/** Compares rectangles by id. `null` is not compared. */
export function expectRects(expected, { within = 'root', tolerance = 0.05 } = {}) {
  const actual = Object.entries(expected).map(([id, rect]) => [
    id,
    rectOf(id, within).map((value, i) =>
      rect[i] === null || Math.abs(value - rect[i]) <= tolerance ? rect[i] : value,
    ),
  ]);
  expect(Object.fromEntries(actual)).toEqual(expected);
}

/** Waits for painted frames. React may render meanwhile, as it would in an app. */
export async function frames(count = 2) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  for (let i = 0; i < count; i++) await new Promise(requestAnimationFrame);
  await new Promise((resolve) => setTimeout(resolve));
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
}
