/** An animation that has been started. */
export interface LayoutAnimation {
  /** `true` once it has run to its end. `false` if it was cancelled or interrupted, or its layout unmounted. */
  readonly finished: Promise<boolean>;
  /** Ends it now. The views take the frames that their present constraints give. */
  cancel(): void;
}

export function endedAnimation(finished: boolean): LayoutAnimation {
  return { finished: Promise.resolve(finished), cancel: () => undefined };
}
