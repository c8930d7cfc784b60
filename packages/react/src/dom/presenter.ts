import type { Cause, Host } from './host.js';

/** Shows a layout's changes over time. The /motion entry has one; without it they are instant. */
export interface Presenter {
  /** Whether it is showing the container at a size other than the solved one. */
  readonly holdsSize: boolean;
  /** Runs before a pass first touches the layout, while each placement's `shown` is on screen. */
  willLayOut(host: Host): void;
  /** Runs after a pass has written the solved frames, before paint. It may write others. */
  didLayOut(host: Host, causes: ReadonlySet<Cause>): void;
}
