import { frame, frameData, MotionGlobalConfig } from 'framer-motion';
import { afterEach, beforeEach, expect } from 'vitest';
import { rectOf } from '../support/page.js';

export const LINEAR = { duration: 1, ease: 'linear' };

/**
 * Gives the tests of a file framer-motion's clock. Frames are real and painted, but time passes
 * only in `advance`, so a busy machine samples the same moments as an idle one.
 */
export function controlClock() {
  const errors = [];
  const onError = ({ message }) => errors.push(message);
  beforeEach(() => {
    MotionGlobalConfig.useManualTiming = true;
    addEventListener('error', onError);
  });
  afterEach(() => {
    MotionGlobalConfig.useManualTiming = false;
    removeEventListener('error', onError);
    expect(errors.splice(0)).toEqual([]);
  });
}

/** Lets time pass in one frame, and waits until that frame has been painted. */
export async function advance(milliseconds) {
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  await new Promise((resolve) => setTimeout(resolve));
  await new Promise((resolve) => {
    frame.setup(() => (frameData.timestamp += milliseconds));
    frame.postRender(() => setTimeout(resolve));
  });
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
}

/** The rectangles of elements by id, now and in each of `count` frames. */
export async function film(ids, count, milliseconds, within = 'root') {
  const take = () => Object.fromEntries(ids.map((id) => [id, rectOf(id, within)]));
  const shots = [take()];
  for (let i = 0; i < count; i++) {
    await advance(milliseconds);
    shots.push(take());
  }
  return shots;
}

/** Each view starts where the one before it ends, in every shot. */
export function expectTouching(shots, ids, axis = 'y') {
  const start = axis === 'x' ? 0 : 1;
  for (const shot of shots) {
    const ends = ids.slice(0, -1).map((id) => shot[id][start] + shot[id][start + 2]);
    expect(ids.slice(1).map((id) => shot[id][start])).toEqual(ends);
  }
}

/** What an animation's promise has said so far. */
export function outcomeOf({ finished }) {
  const outcome = { finished: undefined };
  void finished.then((value) => (outcome.finished = value));
  return outcome;
}
