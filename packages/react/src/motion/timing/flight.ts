import { animate, frameData, type AnimationPlaybackControls, type Transition } from 'framer-motion';
import { reach } from '../changes/pose.js';
import type { Layer } from '../stage/layer.js';
import { draw, layers, requestDraw } from '../stage/stage.js';
import type { LayoutAnimation } from './layout-animation.js';

export const flights = new Set<Flight>();

/** Takes a layer's weight from 1 to 0, with framer-motion's timing. */
export class Flight {
  readonly layer: Layer;
  readonly transition: Transition;
  readonly animation: LayoutAnimation;
  /** The change of its weight per second. */
  rate: number;
  private superseded = false;
  private controls: AnimationPlaybackControls | undefined;
  private resolve: (finished: boolean) => void = () => undefined;

  constructor(layer: Layer, transition: Transition, rate = 0) {
    this.layer = layer;
    this.transition = transition;
    this.rate = rate;
    this.animation = {
      finished: new Promise((resolve) => (this.resolve = resolve)),
      cancel: () => {
        if (!this.superseded && this.end(false)) draw();
      },
    };
    flights.add(this);
    layers.add(layer);
    layer.onAbandoned = () => void this.end(false);
    try {
      this.start();
    } catch (error) {
      this.end(false);
      throw error;
    }
  }

  /** Says that it did not reach its end, though what is left of it plays on under a newer one. */
  supersede(): void {
    this.superseded = true;
    this.resolve(false);
  }

  /** Takes its layer away. Returns whether it was still running. */
  end(finished: boolean): boolean {
    if (!flights.delete(this)) return false;
    layers.delete(this.layer);
    if (!finished) this.controls?.stop();
    this.resolve(finished);
    return true;
  }

  private start(): void {
    const { layer, transition } = this;
    // It runs over pixels, the unit of a spring's `velocity` and of the thresholds for its rest.
    const distance = Math.max(1, reach(layer.offsets));
    let sampledAt: number | undefined;
    this.controls = animate(0, distance, {
      velocity: -this.rate * distance,
      ...transition,
      onUpdate: (covered: number) => {
        if (!flights.has(this)) return;
        const weight = 1 - covered / distance;
        const elapsed = frameData.timestamp - (sampledAt ?? Infinity);
        if (elapsed > 0) this.rate = ((weight - layer.weight) * 1000) / elapsed;
        sampledAt = frameData.timestamp;
        layer.weight = weight;
        requestDraw();
        transition.onUpdate?.(1 - weight);
      },
      onComplete: () => {
        if (!this.end(true)) return;
        requestDraw();
        transition.onComplete?.();
      },
    });
  }
}
