import type { Relation } from '../anchors/description.js';
import type { InsetsValue } from '../anchors/insets.js';
import type { PriorityValue } from '../anchors/priority.js';
import type { VisualFormatOptions } from '../format/describe.js';
import type { Direction } from '../model/engine.js';
import type { ViewSettings } from '../model/view-options.js';
import type { StackStyle } from '../stack/stack-options.js';

export interface ViewDocument extends ViewSettings {
  readonly parent?: string;
  readonly stack?: StackStyle & { readonly arranged?: readonly string[] };
}

export interface EquationDocument {
  readonly id?: string;
  readonly first: string;
  readonly relation?: Relation;
  readonly second?: string;
  readonly multiplier?: number;
  readonly constant?: number;
  readonly priority?: PriorityValue;
}

export interface FormatDocument extends VisualFormatOptions {
  readonly format: string;
}

export interface LayoutDocument {
  readonly version: 1;
  readonly direction?: Direction;
  readonly margins?: InsetsValue;
  readonly metrics?: Readonly<Record<string, number>>;
  readonly views: Readonly<Record<string, ViewDocument>>;
  readonly constraints: readonly (string | FormatDocument | EquationDocument)[];
}
