import { withLayoutAnimation } from '@mortise/react/motion';
import { spring } from 'framer-motion';
import { expect, test, vi } from 'vitest';
import { seeded } from '../../../core/test/support/random.js';
import { byId, expectRects, frames, rectOf } from '../support/page.js';
import { advance, controlClock, expectTouching, film, LINEAR, outcomeOf } from './clock.js';
import { inAct, Panes, purpleHeight, purpleHeights, renderWithState } from './panes.js';

controlClock();

const SPRING = { type: 'spring', stiffness: 100, damping: 14 };

/** Checks the coming frames against framer-motion's own spring. */
async function expectSpring(from, to, velocity) {
  const reference = spring({ ...SPRING, keyframes: [from, to], velocity });
  const heights = purpleHeights(await film(['purple'], 8, 50));
  heights.forEach((height, i) => expect(Math.abs(height - reference.next(i * 50).value)).toBeLessThan(1));
}

test('a reversal turns back from where the views are', async () => {
  const { change } = renderWithState(Panes);
  change({ height: 300 });
  await advance(500);
  change({ height: 100 });
  expect(purpleHeights(await film(['purple'], 4, 250))).toEqual([200, 175, 150, 125, 100]);
});

test.each([50, 390])('a spring keeps its velocity when its target becomes %i', async (target) => {
  const { change } = renderWithState(Panes, { transition: SPRING });
  change({ height: 300 });
  await advance(100);
  const first = spring({ ...SPRING, keyframes: [100, 300] });
  change({ height: target });
  await expectSpring(first.next(100).value, target, first.velocity(100));
  await advance(5000);
  expect(purpleHeight()).toBe(target);
});

test('a spring takes over the velocity of an eased movement', async () => {
  const { change } = renderWithState(Panes);
  change({ height: 300 });
  await film([], 2, 250);
  change({ height: 100, transition: SPRING });
  await expectSpring(200, 100, 200);
});

test('views follow a slider that moves in every frame, and never pass its value', async () => {
  const { change } = renderWithState(Panes, { transition: { duration: 0.4, ease: 'easeInOut' } });
  for (let i = 1; i <= 25; i++) {
    change({ height: 100 + i * 8 });
    await advance(16);
    expect(purpleHeight()).toBeLessThanOrEqual(100 + i * 8);
  }
  // The first half of those changes are more than half done.
  expect(purpleHeight()).toBeGreaterThan(190);
  await advance(400);
  expect(purpleHeight()).toBe(300);
});

test('a change elsewhere does not retime a flight', async () => {
  const { change, set } = renderWithState(Panes);
  const outcome = outcomeOf(inAct(() => withLayoutAnimation(() => set({ height: 300 }))));
  await advance(500);
  change({ badge: 100 });
  await advance(500);
  expectRects({ purple: [0, 180, 320, 300], badge: [50, 0, 10, 10] });
  expect(outcome.finished).toBe(true);
});

test('an animation that is interrupted has not finished, and the one after it does', async () => {
  const onComplete = vi.fn();
  const { set } = renderWithState(Panes);
  const first = inAct(() => withLayoutAnimation(() => set({ height: 300 })));
  await advance(500);
  const second = inAct(() => withLayoutAnimation(() => set({ height: 50 }), { ...LINEAR, onComplete }));
  expect(await first.finished).toBe(false);
  await advance(1000);
  expect(await second.finished).toBe(true);
  expect(onComplete).toHaveBeenCalledOnce();
});

test('new content and a resize in mid-flight neither snap nor restart it', async () => {
  const { change } = renderWithState(Panes);
  change({ height: 300 });
  await advance(250);
  change({ children: 'Measured again' });
  await advance(250);
  expectRects({ purple: [0, 280, 320, 200] });
  byId('root').style.cssText += 'width: 200px; height: 600px';
  await frames();
  expectRects({ red: [0, 0, 200, 400], purple: [0, 400, 200, 200] });
  await advance(500);
  expectRects({ purple: [0, 300, 200, 300] });
});

test('a control in flight is hit where it is seen, and keeps its focus', async () => {
  const { change } = renderWithState(Panes, { children: <input id="field" /> });
  byId('field').focus();
  change({ badge: 300, height: 300 });
  await advance(500);
  const { x, y } = byId('badge').getBoundingClientRect();
  expect(rectOf('badge')[0]).toBe(150);
  expect(document.elementFromPoint(x + 5, y + 5)).toBe(byId('badge'));
  expect(document.activeElement).toBe(byId('field'));
});

test('any run of interruptions never jumps, keeps views touching, and ends solved', async () => {
  const random = seeded(6).next;
  const transitions = [LINEAR, SPRING, { duration: 0.3, delay: 0.1 }, { type: 'spring', bounce: 0.2 }];
  const { change } = renderWithState(Panes);
  let height = 100;
  for (let i = 0; i < 300; i++) {
    const before = purpleHeight();
    height = 100 + Math.floor(random() * 200);
    // The long run of one spring goes past the number of layers that are kept apart.
    change({ height, transition: i < 150 ? SPRING : transitions[Math.floor(random() * 4)] });
    expect(purpleHeight()).toBe(before);
    if (i % 10 === 0) expectTouching(await film(['red', 'purple'], 1, random() * 60), ['red', 'purple']);
  }
  await advance(10_000);
  expect(purpleHeight()).toBe(height);
});
