import { animate, type ValueAnimationTransition } from 'framer-motion';

/** A framer-motion transition, or `false` for none. */
export type CollectionTransition =
  | Pick<
      ValueAnimationTransition<number>,
      'type' | 'duration' | 'ease' | 'delay' | 'stiffness' | 'damping' | 'mass' | 'bounce' | 'visualDuration'
    >
  | false;

export const DEFAULT_TRANSITION: CollectionTransition = { duration: 0.3, ease: [0.25, 0.1, 0.25, 1] };

/** A spring comes to rest within half a unit of its target, so the range must be wide. */
const RANGE = 1000;

/** A number that goes from 0 to 1, by itself or by hand. */
export class Progress {
  value = 0;
  private stopPlaying: (() => void) | null = null;

  play(transition: Exclude<CollectionTransition, false>, onFrame: () => void, onEnd: () => void): void {
    this.stop();
    let isLive = true;
    const controls = animate(this.value * RANGE, RANGE, {
      ...transition,
      onUpdate: (value) => {
        if (!isLive) return;
        this.value = value / RANGE;
        onFrame();
      },
      onComplete: () => {
        if (!isLive) return;
        this.value = 1;
        onEnd();
      },
    });
    this.stopPlaying = () => {
      isLive = false;
      controls.stop();
    };
  }

  stop(): void {
    this.stopPlaying?.();
    this.stopPlaying = null;
  }
}
