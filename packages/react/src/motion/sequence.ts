import { LayoutError } from '@mortise/core';
import { checkChoice, show } from '@mortise/core/internal';
import { frame, type Transition } from 'framer-motion';
import type { LayoutAnimation } from './timing/layout-animation.js';
import { checkRepeat, checkTransition } from './timing/transition.js';
import { animateCollected, renderAlone, withoutLayoutAnimation } from './with-layout-animation.js';

/** The state to go to, and the transition to get there with. A step that moves nothing is a pause. */
export type SequenceStep<State> = Transition & { readonly to: State };

export interface SequenceOptions {
  /** How many more times it plays. It may be `Infinity`. @default 0 */
  readonly repeat?: number;
  /** `loop` jumps back to the state that it began in. `reverse` plays every other run backwards. @default 'loop' */
  readonly repeatType?: 'loop' | 'reverse';
}

/** The state that a sequence drives. */
export interface Sequenced<State> {
  get(): State;
  set(state: State): void;
  /** For the steps that give no timing of their own. */
  transition(): Transition;
  reduced(): boolean;
  mounted(): boolean;
}

export interface Sequence extends LayoutAnimation {
  /** Starts no further step, and leaves the present one for another sequence to take over. */
  yieldPlace(): void;
}

function checkSequence(steps: readonly SequenceStep<unknown>[], options: SequenceOptions): void {
  if (!Array.isArray(steps))
    throw new LayoutError('invalid-argument', `A sequence is an array of steps, but got ${show(steps)}.`);
  steps.forEach((step: unknown, i) => {
    if (typeof step !== 'object' || step === null || !('to' in step)) {
      throw new LayoutError(
        'invalid-argument',
        `Step ${i + 1} must name its state, as { to: 'open', duration: 0.4 } does, but is ${show(step)} with no "to".`,
      );
    }
    checkTransition(steps[i], `Step ${i + 1}`);
  });
  checkRepeat(options.repeat, "A sequence's repeat");
  checkChoice(options.repeatType ?? 'loop', ['loop', 'reverse'], "A sequence's repeatType");
}

/** Each step with its own timing, leading to the state that it came from. */
function reversed<State>(steps: readonly SequenceStep<State>[], start: State): SequenceStep<State>[] {
  return steps.map((step, i) => ({ ...step, to: i === 0 ? start : steps[i - 1].to })).reverse();
}

/** Starts in a microtask, so that an effect can call it. */
export function playSequence<State>(
  state: Sequenced<State>,
  steps: readonly SequenceStep<State>[],
  options: SequenceOptions = {},
): Sequence {
  checkSequence(steps, options);
  const { repeat = 0, repeatType = 'loop' } = options;
  let stopped = false;
  let current: LayoutAnimation | undefined;

  const play = async (): Promise<boolean> => {
    const start = state.get();
    const backwards = (run: number): boolean => repeatType === 'reverse' && run % 2 === 1;
    for (let run = 0; run <= repeat && steps.length > 0; run++) {
      if (run > 0 && repeatType === 'loop' && !stopped) withoutLayoutAnimation(() => state.set(start));
      for (const { to, ...timing } of backwards(run) ? reversed(steps, start) : steps) {
        if (stopped || !state.mounted()) return false;
        if (state.reduced()) {
          const end = backwards(Math.floor(repeat)) ? start : steps[steps.length - 1].to;
          withoutLayoutAnimation(() => state.set(end));
          return true;
        }
        const own = Object.keys(timing).some((key) => key !== 'delay');
        const transition = own ? timing : { ...state.transition(), ...timing };
        current = animateCollected(
          renderAlone(() => state.set(to)),
          transition,
        );
        // The render may have unmounted the component, or run an effect that cancels.
        if (stopped) current.cancel();
        if (!(await current.finished)) return false;
      }
      // Steps that take no time would otherwise repeat without ever letting the browser paint.
      if (run < repeat) await new Promise((resolve) => frame.postRender(resolve));
    }
    return !stopped;
  };
  return {
    finished: Promise.resolve().then(play),
    cancel(): void {
      stopped = true;
      current?.cancel();
    },
    yieldPlace(): void {
      stopped = true;
    },
  };
}
