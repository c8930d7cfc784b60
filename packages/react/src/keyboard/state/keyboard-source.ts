/** What a browser shows of its keyboard at one moment, in CSS pixels. */
export interface KeyboardReadings {
  /** The layout viewport in client coordinates: the box of a `position: fixed; inset: 0` element. */
  readonly layout: {
    readonly x: number;
    readonly y: number;
    readonly width: number;
    readonly height: number;
  };
  /** As `window.visualViewport` gives it. Without it, it is the layout viewport. */
  readonly visual?: { readonly offsetTop: number; readonly height: number; readonly scale: number };
  /** The size of a keyboard that lies over the page, as `virtualKeyboard.boundingRect` gives it. */
  readonly overlay?: { readonly width: number; readonly height: number };
  /** Whether something that takes text has the focus. */
  readonly editing: boolean;
  /** Whether a shorter layout viewport can mean a keyboard. On a desktop it means a shorter window. */
  readonly touch?: boolean;
}

/** Where the readings come from. */
export interface KeyboardSource {
  /** The present readings. It is called only while there is a subscription. */
  read(): KeyboardReadings;
  /** Calls `notify` whenever the readings may have changed. Returns what stops that. */
  subscribe(notify: () => void): () => void;
}
