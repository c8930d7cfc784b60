import type { HTMLAttributes } from 'react';

/** Props to spread on an element. */
export type ElementProps = HTMLAttributes<HTMLElement> & {
  readonly ref: (element: HTMLElement | null) => void;
  readonly [data: `data-${string}`]: string | undefined;
};

/** The two elements that hold the cells of a section that scrolls sideways. */
export interface ShelfElements {
  /** For React's `key`. */
  readonly id: string;
  /** For the shelf's scroller, and for its one child, which holds the cells. */
  readonly props: ElementProps;
  readonly contentProps: ElementProps;
}
