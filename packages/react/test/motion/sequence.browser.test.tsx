import { useLayoutSequence } from '@mortise/react/motion';
import { render } from '@testing-library/react';
import { MotionConfig } from 'framer-motion';
import { StrictMode, useEffect } from 'react';
import { expect, test } from 'vitest';
import { advance, controlClock, film, LINEAR, outcomeOf } from './clock.js';
import { Panes, purpleHeight, purpleHeights } from './panes.js';

controlClock();

const STEPS = [
  { to: 200, ...LINEAR },
  { to: 400, ...LINEAR, duration: 0.5 },
];

function renderSequence(options) {
  let play;
  function Sequenced() {
    const [height, playSteps] = useLayoutSequence(100);
    play = playSteps;
    return <Panes height={height} hooked={false} />;
  }
  const { unmount } = render(<Sequenced />, options);
  const start = async (...sequence) => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const animation = play(...sequence);
    const outcome = outcomeOf(animation);
    await advance(0);
    return { animation, outcome };
  };
  return { start, unmount, play };
}

/** A new run begins a frame after the last, so each sample lets one pass. */
async function heightsEvery(milliseconds, count) {
  const heights = [];
  for (let i = 0; i < count; i++) {
    await advance(milliseconds);
    await advance(0);
    heights.push(purpleHeight());
  }
  return heights;
}

test('steps play in turn, each with its own duration, delay and easing', async () => {
  const { outcome } = await renderSequence().start([
    { to: 200, ...LINEAR },
    { to: 400, duration: 1, delay: 0.5, ease: (t) => t * t },
  ]);
  expect(purpleHeights(await film(['purple'], 4, 500))).toEqual([100, 150, 200, 200, 250]);
  expect(outcome.finished).toBeUndefined();
  await advance(500);
  expect([purpleHeight(), outcome.finished]).toEqual([400, true]);
});

test('a step that moves nothing is a pause', async () => {
  await renderSequence().start([{ to: 100, duration: 1 }, ...STEPS]);
  expect(await heightsEvery(500, 3)).toEqual([100, 100, 150]);
});

test('a loop starts again from the state that it began in', async () => {
  const { outcome } = await renderSequence().start(STEPS, { repeat: 1 });
  expect(await heightsEvery(500, 6)).toEqual([150, 200, 100, 150, 200, 400]);
  expect(outcome.finished).toBe(true);
});

test('a reversed run retraces the steps with their own durations', async () => {
  const { outcome } = await renderSequence().start(STEPS, { repeat: 1, repeatType: 'reverse' });
  expect(await heightsEvery(500, 6)).toEqual([150, 200, 400, 200, 150, 100]);
  expect(outcome.finished).toBe(true);
});

test('cancelling lands the present step and starts no other', async () => {
  const { animation, outcome } = await renderSequence().start(STEPS, { repeat: Infinity });
  await advance(500);
  animation.cancel();
  expect(await heightsEvery(500, 3)).toEqual([200, 200, 200]);
  expect(outcome.finished).toBe(false);
});

test('a new sequence takes over from where the views are', async () => {
  const { start } = renderSequence();
  const first = await start(STEPS);
  await advance(500);
  const second = await start([{ to: 50, ...LINEAR }]);
  expect(purpleHeights(await film(['purple'], 3, 500))).toEqual([150, 100, 50, 50]);
  expect([first.outcome.finished, second.outcome.finished]).toEqual([false, true]);
});

test('an endless sequence of instant steps lets frames pass, and stops when it unmounts', async () => {
  const { start, unmount } = renderSequence();
  const { animation } = await start([{ to: 200, duration: 0 }], { repeat: Infinity });
  await film([], 3, 16);
  unmount();
  await advance(16);
  expect(await animation.finished).toBe(false);
});

test('an effect can start one, in Strict Mode too', async () => {
  function OnMount() {
    const [height, play] = useLayoutSequence(100);
    useEffect(() => void play(STEPS), [play]);
    return <Panes height={height} />;
  }
  render(<OnMount />, { wrapper: StrictMode });
  await advance(0);
  expect(await heightsEvery(500, 3)).toEqual([150, 200, 400]);
});

test('with reduced motion it goes straight to its last state', async () => {
  const wrapper = ({ children }) => <MotionConfig reducedMotion="always">{children}</MotionConfig>;
  const { outcome } = await renderSequence({ wrapper }).start(STEPS, { repeat: Infinity });
  expect([purpleHeight(), outcome.finished]).toEqual([400, true]);
});

test('bad steps are refused before anything moves', () => {
  const { play } = renderSequence();
  expect(() => play([STEPS[0], { duration: 1 }])).toThrow(/Step 2 must name its state/);
  expect(() => play([{ to: 1, duration: -1 }])).toThrow(/Step 1's duration must not be negative/);
  expect(() => play(STEPS, { repeatType: 'revers' })).toThrow(/Did you mean "reverse"/);
});
