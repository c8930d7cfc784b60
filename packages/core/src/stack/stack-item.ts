import type { Insets } from '../anchors/insets.js';
import type { LayoutItem } from '../anchors/item.js';
import type { CheckedStackStyle } from './stack-options.js';

/** What a stack's equations need to know of a view. */
export interface StackItem extends LayoutItem {
  readonly hidden: boolean;
  readonly margins: LayoutItem;
  readonly stack: StackOf<StackItem> | undefined;
  readonly settings: {
    readonly intrinsicSize: { readonly width?: number; readonly height?: number };
    readonly margins: Insets;
    readonly spacingAfter: number | undefined;
    readonly spacer: boolean;
  };
}

/** A stack with its views. Its equations take the spacing in pixels. */
export type StackOf<Item, Spacing = number> = CheckedStackStyle & {
  readonly spacing: Spacing;
  readonly arranged: readonly Item[];
};
