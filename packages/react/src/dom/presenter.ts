import type { Size } from '@mortise/core';
import type { Host } from './host.js';
import type { Pass } from './pass/pass.js';

/** Shows the changes of the page's layouts over time. */
export interface Presenter {
  /** Whether it is showing one side of a container at a length other than the solved one. */
  holds(host: Host, side: keyof Size): boolean;
  /** Runs before a pass first touches a layout. It must put the solved frames back on screen. */
  willLayOut(pass: Pass, host: Host): void;
  /** Runs when a pass has written the solved frames, while `causes` are still set. It may write others. */
  didLayOut(pass: Pass): void;
}

/** The /motion entry installs a presenter when it is first used. Without one, changes are instant. */
export const presentation: { presenter: Presenter | undefined } = { presenter: undefined };
