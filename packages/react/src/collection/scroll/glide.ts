/** A scroll that comes this many milliseconds after a wheel or a finger has moved is theirs. */
const PUSH_LIFE = 200;

/**
 * Tells a glide from other scrolls. The browser animates one to a position that it fixed at the outset,
 * for the Home and End keys or a smooth `scrollTo`. If that was an end, the end is meant, wherever it is by now.
 */
export class Glide {
  /** The content's real length when it began. */
  length = 0;
  /** Since the browser last said that a scroll was over, which it does after each step that a script takes. */
  private steps = 0;
  private step = 0;
  private pushedAt = -Infinity;
  private isRuledOut = false;

  get isUnderWay(): boolean {
    return this.steps > 1 && !this.isRuledOut;
  }

  /** Returns whether it has just turned back, in content that has shrunk on the way. */
  didStep(step: number, length: number): boolean {
    const wasForward = this.step > 0;
    this.step = step;
    if (this.steps++ === 0) this.length = length;
    else this.isRuledOut ||= performance.now() - this.pushedAt < PUSH_LIFE;
    return this.isUnderWay && wasForward && step < 0 && length < this.length;
  }

  /** A wheel or a finger has moved. */
  didPush(): void {
    this.pushedAt = performance.now();
  }

  /** Items have come or gone, so an end is no longer the one that was meant. */
  didChangeItems(): void {
    this.isRuledOut ||= this.steps > 0;
  }

  /** Returns whether there was one. */
  end(): boolean {
    const { isUnderWay } = this;
    this.steps = 0;
    this.isRuledOut = false;
    return isUnderWay;
  }
}
