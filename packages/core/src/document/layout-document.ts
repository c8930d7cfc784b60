import type { Relation } from '../anchors/description.js';
import type { Length, LengthInsetsValue } from '../anchors/length.js';
import type { PriorityValue } from '../anchors/priority.js';
import type { VisualFormatOptions } from '../format/describe.js';
import type { Direction } from '../model/frame.js';
import type { ViewSettings } from '../model/view-options.js';
import type { StackStyle } from '../stack/stack-options.js';

/** The newest version that this release reads. */
export const VERSION = 2;

export interface RootDocument extends Omit<ViewSettings, 'margins'> {
  /** An arranged view with no `parent` is the stack's child. */
  readonly stack?: StackStyle & { readonly arranged?: readonly string[] };
}

export interface ViewDocument extends RootDocument {
  /** @default the stack that arranges it, or else the root */
  readonly parent?: string;
  /** @default 8 */
  readonly margins?: LengthInsetsValue;
  /** How many entries of `constraints` win a conflict with its stack or its required size. @default 0 */
  readonly afterConstraints?: number;
}

export interface GuideDocument {
  /** @default the root */
  readonly parent?: string;
}

export interface TermDocument {
  readonly anchor: string;
  /** @default 1 */
  readonly multiplier?: number;
  /** Takes the anchor from the view's margins, where `a.margins.top` would name a view called `a.margins`. */
  readonly margins?: boolean;
}

/** An anchor, such as `title.width` or `row.margins.leading`, or a sum of them. */
export type SideDocument = string | readonly (string | TermDocument)[];

/** `first relation second * multiplier + constant` */
export interface EquationDocument {
  readonly id?: string;
  readonly first: SideDocument;
  /** @default '==' */
  readonly relation?: Relation;
  readonly second?: SideDocument;
  /** @default 1 */
  readonly multiplier?: number;
  /** A length, or an array to add up, such as `['1rem', 4]`. @default 0 */
  readonly constant?: Length | readonly Length[];
  /** @default 1000 */
  readonly priority?: PriorityValue;
  /** @default true */
  readonly active?: boolean;
  readonly origin?: string;
  /** Takes the origin of the equation before it, so that a long format string is written once. */
  readonly sameOrigin?: boolean;
}

export interface FormatDocument extends VisualFormatOptions {
  readonly format: string;
  /** Added to the document's own. */
  readonly metrics?: Readonly<Record<string, Length>>;
}

export type ConstraintDocument = string | FormatDocument | EquationDocument;

/** A layout as plain data. */
export interface LayoutDocument {
  readonly $schema?: string;
  /** Version 2 adds lengths with units. */
  readonly version: 1 | typeof VERSION;
  /** @default 'ltr' */
  readonly direction?: Direction;
  /** The root's margins. @default 20 */
  readonly margins?: LengthInsetsValue;
  readonly metrics?: Readonly<Record<string, Length>>;
  /** The container's other settings. */
  readonly root?: RootDocument;
  readonly views: Readonly<Record<string, ViewDocument>>;
  readonly guides?: Readonly<Record<string, GuideDocument>>;
  /** The order of views and guides, which settles ties. @default as listed, views first */
  readonly order?: readonly string[];
  readonly constraints: readonly ConstraintDocument[];
}
