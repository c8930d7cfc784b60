import type { Axis } from '../anchors/attribute.js';
import type { HostLayout } from '../model/host-layout.js';
import type { Size } from '../model/frame.js';
import type { View } from '../model/view.js';

/**
 * What can be told of a view's content with no browser. `text` can be of any length and wraps, a
 * `label` is short, a `box` neither wraps nor shrinks, and `none` takes no room.
 */
export type ContentKind = 'none' | 'text' | 'label' | 'box' | 'image';

export interface Content {
  readonly kind: ContentKind;
  /** The sides whose natural length is known. */
  readonly size: Partial<Size>;
}

/** A layout to compile. The compiler solves it many times, and leaves it with stand-in sizes. */
export interface Subject {
  readonly layout: HostLayout;
  readonly contents: ReadonlyMap<View, Content>;
  /** The sides that its content decides. */
  readonly fits: Readonly<Record<Axis, boolean>>;
  /** Each view that scrolls, and the view inside it that stands for its content guide. */
  readonly scrollers: ReadonlyMap<View, View>;
  /** Views whose baselines line up. The layout has their tops or bottoms equal instead. */
  readonly baselines: ReadonlyMap<View, BaselineRole>;
}

export interface BaselineRole {
  readonly line: 'first' | 'last';
  /** Whether only its baseline says where it lies. */
  readonly follows: boolean;
}

export const NO_CONTENT: Content = { kind: 'none', size: {} };
